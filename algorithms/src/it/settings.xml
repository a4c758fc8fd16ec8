<?xml version="1.0" encoding="UTF-8"?>
<!-- The example project gets a Maven repository of its own, filled from the user's before anything is downloaded. -->
<settings>
  <profiles>
    <profile>
      <id>example</id>
      <repositories>
        <repository>
          <id>local</id>
          <url>@localRepositoryUrl@</url>
        </repository>
      </repositories>
      <pluginRepositories>
        <pluginRepository>
          <id>local</id>
          <url>@localRepositoryUrl@</url>
        </pluginRepository>
      </pluginRepositories>
    </profile>
  </profiles>
  <activeProfiles>
    <activeProfile>example</activeProfile>
  </activeProfiles>
</settings>
