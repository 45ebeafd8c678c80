<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.trda</groupId>
    <artifactId>org.trda.bundles</artifactId>
    <version>0.1.0-SNAPSHOT</version>
    <relativePath>..</relativePath>
  </parent>
  <artifactId>org.trda.ui</artifactId>
  <packaging>eclipse-plugin</packaging>

  <build>
    <plugins>
      <!-- The manual in Help is the docs themselves. -->
      <plugin>
        <groupId>org.eclipse.tycho</groupId>
        <artifactId>tycho-packaging-plugin</artifactId>
        <version>${tycho.version}</version>
        <configuration>
          <additionalFileSets>
            <fileSet>
              <directory>${trda.root}/docs</directory>
              <prefix>manual/</prefix>
            </fileSet>
          </additionalFileSets>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
