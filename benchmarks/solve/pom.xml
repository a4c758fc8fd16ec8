<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.sofomore</groupId>
    <artifactId>sofomore-parent</artifactId>
    <version>2.0.0</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>

  <artifactId>sofomore-solve</artifactId>
  <name>Sofomore solve</name>
  <description>One run on a costly problem</description>

  <properties>
    <module.name>org.sofomore.solve</module.name>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.sofomore</groupId>
      <artifactId>sofomore-common</artifactId>
    </dependency>
    <dependency>
      <groupId>org.webjars.npm</groupId>
      <artifactId>echarts</artifactId>
      <version>5.3.1</version>
      <!-- The one script that we use holds all that it needs. -->
      <exclusions>
        <exclusion>
          <groupId>*</groupId>
          <artifactId>*</artifactId>
        </exclusion>
      </exclusions>
    </dependency>
  </dependencies>
</project>
