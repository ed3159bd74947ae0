<?xml version="1.0" encoding="UTF-8"?>
<!-- Pins what `npm run plugins` compiles both plugins against. It builds nothing itself. -->
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <groupId>diff-checkstyle</groupId>
  <artifactId>build-plugins</artifactId>
  <version>1</version>
  <packaging>pom</packaging>

  <!-- Old releases keep newer API out. -->
  <dependencies>
    <dependency>
      <groupId>org.apache.maven</groupId>
      <artifactId>maven-core</artifactId>
      <version>3.3.9</version>
    </dependency>
    <!-- Gradle's own API is not on Maven Central. Nothing of this copy is packed. -->
    <dependency>
      <groupId>dev.gradleplugins</groupId>
      <artifactId>gradle-api</artifactId>
      <version>8.11.1</version>
      <exclusions>
        <exclusion>
          <groupId>org.codehaus.groovy</groupId>
          <artifactId>groovy-all</artifactId>
        </exclusion>
        <exclusion>
          <groupId>org.jetbrains.kotlin</groupId>
          <artifactId>*</artifactId>
        </exclusion>
      </exclusions>
    </dependency>
  </dependencies>
</project>
