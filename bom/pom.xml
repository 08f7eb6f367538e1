<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <!-- Also the parent of residua-parent, so that the build and its users read the same versions from one place. -->
  <groupId>dev.residua</groupId>
  <artifactId>residua-bom</artifactId>
  <version>1.2.0</version>
  <packaging>pom</packaging>
  <name>Residua BOM</name>
  <description>Versions of the Residua modules that work together.</description>

  <licenses>
    <license>
      <name>Apache-2.0</name>
      <url>https://www.apache.org/licenses/LICENSE-2.0.txt</url>
      <distribution>repo</distribution>
    </license>
  </licenses>

  <developers>
    <developer>
      <name>The Residua authors</name>
    </developer>
  </developers>

  <dependencyManagement>
    <dependencies>
      <dependency>
        <groupId>dev.residua</groupId>
        <artifactId>residua-core</artifactId>
        <version>1.2.0</version>
      </dependency>
      <dependency>
        <groupId>dev.residua</groupId>
        <artifactId>residua-arima</artifactId>
        <version>1.2.0</version>
      </dependency>
      <dependency>
        <groupId>dev.residua</groupId>
        <artifactId>residua-io</artifactId>
        <version>1.2.0</version>
      </dependency>
      <dependency>
        <groupId>dev.residua</groupId>
        <artifactId>residua-formats</artifactId>
        <version>1.2.0</version>
      </dependency>
      <dependency>
        <groupId>dev.residua</groupId>
        <artifactId>residua-report</artifactId>
        <version>1.2.0</version>
      </dependency>
      <dependency>
        <groupId>dev.residua</groupId>
        <artifactId>residua-testkit</artifactId>
        <version>1.2.0</version>
      </dependency>
      <dependency>
        <groupId>dev.residua</groupId>
        <artifactId>residua-cli</artifactId>
        <version>1.2.0</version>
      </dependency>
      <dependency>
        <groupId>dev.residua</groupId>
        <artifactId>residua-spark</artifactId>
        <version>1.2.0</version>
      </dependency>

      <!-- Plugins: each has its own version. -->
      <dependency>
        <groupId>dev.residua</groupId>
        <artifactId>residua-whiteness</artifactId>
        <version>1.2.0</version>
      </dependency>
      <dependency>
        <groupId>dev.residua</groupId>
        <artifactId>residua-normality</artifactId>
        <version>1.2.0</version>
      </dependency>
      <dependency>
        <groupId>dev.residua</groupId>
        <artifactId>residua-heteroscedasticity</artifactId>
        <version>1.2.0</version>
      </dependency>
      <dependency>
        <groupId>dev.residua</groupId>
        <artifactId>residua-bounds</artifactId>
        <version>1.0.0</version>
      </dependency>
      <dependency>
        <groupId>dev.residua</groupId>
        <artifactId>residua-structure</artifactId>
        <version>1.1.0</version>
      </dependency>
      <dependency>
        <groupId>dev.residua</groupId>
        <artifactId>residua-calendar</artifactId>
        <version>1.1.0</version>
      </dependency>
      <dependency>
        <groupId>dev.residua</groupId>
        <artifactId>residua-outliers</artifactId>
        <version>1.2.0</version>
      </dependency>
      <dependency>
        <groupId>dev.residua</groupId>
        <artifactId>residua-overfitting</artifactId>
        <version>1.2.0</version>
      </dependency>
      <dependency>
        <groupId>dev.residua</groupId>
        <artifactId>residua-forecast</artifactId>
        <version>1.2.0</version>
      </dependency>
    </dependencies>
  </dependencyManagement>

  <build>
    <pluginManagement>
      <plugins>
        <plugin>
          <artifactId>maven-clean-plugin</artifactId>
          <version>3.5.0</version>
        </plugin>
        <plugin>
          <artifactId>maven-install-plugin</artifactId>
          <version>3.1.4</version>
        </plugin>
        <plugin>
          <artifactId>maven-deploy-plugin</artifactId>
          <version>3.1.4</version>
        </plugin>
        <!-- Maven looks up the prefix of "mvn spotless:apply" in the first module it builds, which is this one. -->
        <plugin>
          <groupId>com.diffplug.spotless</groupId>
          <artifactId>spotless-maven-plugin</artifactId>
          <version>3.11.0</version>
        </plugin>
      </plugins>
    </pluginManagement>
  </build>
</project>
