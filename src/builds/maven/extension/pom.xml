<?xml version="1.0" encoding="UTF-8"?>
<!-- Pins the Maven that `npm run bundle` compiles the extension against. It builds nothing itself. -->
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <groupId>diff-checkstyle</groupId>
  <artifactId>maven-extension</artifactId>
  <version>1</version>
  <packaging>pom</packaging>

  <dependencies>
    <!-- An old release keeps newer API out. -->
    <dependency>
      <groupId>org.apache.maven</groupId>
      <artifactId>maven-core</artifactId>
      <version>3.3.9</version>
    </dependency>
  </dependencies>
</project>
