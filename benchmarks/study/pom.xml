<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.sofomore</groupId>
    <artifactId>sofomore-parent</artifactId>
    <version>2.0.0</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>

  <artifactId>sofomore-study</artifactId>
  <name>Sofomore study</name>
  <description>Studies, their reports, and the experiments of the paper</description>

  <properties>
    <module.name>org.sofomore.study</module.name>
    <resources.filtered>true</resources.filtered>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.sofomore</groupId>
      <artifactId>sofomore-common</artifactId>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-resources-plugin</artifactId>
        <executions>
          <!-- reproduce runs the study files that users can read and change. -->
          <execution>
            <id>paper-studies</id>
            <phase>process-resources</phase>
            <goals><goal>copy-resources</goal></goals>
            <configuration>
              <outputDirectory>${project.build.outputDirectory}/org/sofomore/study/paper</outputDirectory>
              <resources>
                <resource>
                  <directory>${maven.multiModuleProjectDirectory}/examples/studies/paper</directory>
                </resource>
              </resources>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
