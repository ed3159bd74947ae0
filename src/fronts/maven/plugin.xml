<?xml version="1.0" encoding="UTF-8"?>
<!-- `npm run plugins` fills in the version. -->
<plugin>
  <name>diff-checkstyle</name>
  <description>Checkstyle for what a branch changed.</description>
  <groupId>org.diffcheckstyle</groupId>
  <artifactId>diff-checkstyle-maven-plugin</artifactId>
  <version>@version@</version>
  <goalPrefix>diff-checkstyle</goalPrefix>
  <inheritedByDefault>true</inheritedByDefault>
  <mojos>
    <mojo>
      <goal>check</goal>
      <description>Fails on the violations that the change brought.</description>
      <phase>verify</phase>
      @goal@
    </mojo>
    <mojo>
      <goal>fix</goal>
      <description>Fixes the violations that the change brought, and fails on those that are left.</description>
      <aggregator>true</aggregator>
      @goal@
    </mojo>
  </mojos>
</plugin>
