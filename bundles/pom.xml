<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.trda</groupId>
    <artifactId>org.trda.parent</artifactId>
    <version>0.1.0-SNAPSHOT</version>
    <relativePath>..</relativePath>
  </parent>
  <artifactId>org.trda.bundles</artifactId>
  <packaging>pom</packaging>

  <modules>
    <module>org.trda.core</module>
    <module>org.trda.model</module>
    <module>org.trda.exchange</module>
    <module>org.trda.cli</module>
    <module>org.trda.ui</module>
    <module>org.trda.product</module>
    <module>org.trda.ui.tests</module>
  </modules>

  <properties>
    <!-- Tycho compiles whatever tests it is shown, even when told to skip them. -->
    <trda.test.sources>no-tests</trda.test.sources>
  </properties>

  <build>
    <testSourceDirectory>${trda.test.sources}</testSourceDirectory>
    <pluginManagement>
      <plugins>
        <plugin>
          <groupId>org.eclipse.tycho</groupId>
          <artifactId>tycho-compiler-plugin</artifactId>
          <version>${tycho.version}</version>
          <configuration>
            <useProjectSettings>false</useProjectSettings>
            <!-- Every source counts as stale: compiled on its own, a changed test would not find its helpers. -->
            <staleMillis>-2000000000</staleMillis>
          </configuration>
          <executions>
            <!-- The strict checks cover hand-written product code: neither tests nor generated code. -->
            <execution>
              <id>default-compile</id>
              <configuration>
                <showWarnings>true</showWarnings>
                <failOnWarning>true</failOnWarning>
                <compilerArgs>
                  <arg>-properties</arg>
                  <arg>${trda.root}/releng/checks/ecj.prefs</arg>
                  <arg>-nowarn:[${project.basedir}/src-gen]</arg>
                </compilerArgs>
              </configuration>
            </execution>
          </executions>
        </plugin>
      </plugins>
    </pluginManagement>
  </build>

  <profiles>
    <!-- Tests in a bundle's test/ folder run on a plain class path, without OSGi. -->
    <profile>
      <id>plain-tests</id>
      <activation>
        <file><exists>${basedir}/test</exists></file>
        <property><name>!maven.test.skip</name></property>
      </activation>
      <properties>
        <trda.test.sources>test</trda.test.sources>
      </properties>
      <dependencies>
        <dependency>
          <groupId>org.junit.jupiter</groupId>
          <artifactId>junit-jupiter</artifactId>
          <version>5.14.4</version>
          <scope>test</scope>
        </dependency>
        <dependency>
          <groupId>net.jqwik</groupId>
          <artifactId>jqwik</artifactId>
          <version>1.9.3</version>
          <scope>test</scope>
        </dependency>
      </dependencies>
      <build>
        <testResources>
          <testResource>
            <directory>test</directory>
            <excludes><exclude>**/*.java</exclude></excludes>
          </testResource>
        </testResources>
        <plugins>
          <plugin>
            <artifactId>maven-surefire-plugin</artifactId>
            <version>3.5.4</version>
            <executions>
              <execution>
                <id>plain-tests</id>
                <phase>test</phase>
                <goals><goal>test</goal></goals>
                <configuration>
                  <includes>
                    <include>**/*Test.java</include>
                    <include>**/*Properties.java</include>
                  </includes>
                  <systemPropertyVariables>
                    <trda.shared>${trda.shared}</trda.shared>
                  </systemPropertyVariables>
                  <properties>
                    <configurationParameters>
                      jqwik.database = target/jqwik-database
                      jqwik.reporting.onlyfailures = true
                    </configurationParameters>
                  </properties>
                </configuration>
              </execution>
            </executions>
          </plugin>
        </plugins>
      </build>
    </profile>
  </profiles>
</project>
