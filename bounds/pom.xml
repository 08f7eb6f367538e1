<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.residua</groupId>
    <artifactId>residua-parent</artifactId>
    <version>1.2.0</version>
  </parent>

  <artifactId>residua-bounds</artifactId>
  <version>1.0.0</version>
  <name>Residua Bounds</name>
  <description>Checks that the model suits a series that cannot take every value: counts, closures, shares and running totals.</description>

  <dependencies>
    <dependency>
      <groupId>dev.residua</groupId>
      <artifactId>residua-core</artifactId>
    </dependency>
    <dependency>
      <groupId>dev.residua</groupId>
      <artifactId>residua-arima</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>dev.residua</groupId>
      <artifactId>residua-testkit</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>
