<?xml version="1.0" encoding="UTF-8"?>
<!-- Lets the integration tests' builds copy what the main build has already downloaded. -->
<settings xmlns="http://maven.apache.org/SETTINGS/1.0.0">
  <profiles>
    <profile>
      <id>cache</id>
      <repositories>
        <repository>
          <id>cache</id>
          <url>${env.RESIDUA_MAVEN_CACHE}</url>
          <releases>
            <checksumPolicy>ignore</checksumPolicy>
          </releases>
        </repository>
      </repositories>
      <pluginRepositories>
        <pluginRepository>
          <id>cache</id>
          <url>${env.RESIDUA_MAVEN_CACHE}</url>
          <releases>
            <checksumPolicy>ignore</checksumPolicy>
          </releases>
        </pluginRepository>
      </pluginRepositories>
    </profile>
  </profiles>
  <activeProfiles>
    <activeProfile>cache</activeProfile>
  </activeProfiles>
</settings>
