<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0"
         xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.lsar</groupId>
    <artifactId>lsar</artifactId>
    <version>1.2.0</version>
  </parent>

  <artifactId>org.lsar.knime.nodes</artifactId>
  <packaging>eclipse-plugin</packaging>
  <name>LSAR nodes for KNIME</name>

  <dependencies>
    <dependency>
      <groupId>org.lsar</groupId>
      <artifactId>org.lsar.core</artifactId>
    </dependency>
    <dependency>
      <groupId>org.lsar</groupId>
      <artifactId>org.knime.core</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.lsar</groupId>
      <artifactId>org.knime.core.ui</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.lsar</groupId>
      <artifactId>org.knime.time</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.jspecify</groupId>
      <artifactId>jspecify</artifactId>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <groupId>org.eclipse.tycho</groupId>
        <artifactId>tycho-maven-plugin</artifactId>
        <extensions>true</extensions>
      </plugin>
      <!-- Tycho recompiles only the files that changed, and would ship their dependants stale. -->
      <plugin>
        <artifactId>maven-clean-plugin</artifactId>
        <executions>
          <execution>
            <id>stale-classes</id>
            <phase>initialize</phase>
            <goals>
              <goal>clean</goal>
            </goals>
            <configuration>
              <excludeDefaultDirectories>true</excludeDefaultDirectories>
              <filesets>
                <fileset>
                  <directory>${project.build.outputDirectory}</directory>
                </fileset>
              </filesets>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>

  <profiles>
    <!-- Tycho compiles with ecj, which Error Prone cannot join, so javac reads the sources too. -->
    <profile>
      <id>checks</id>
      <build>
        <plugins>
          <plugin>
            <artifactId>maven-compiler-plugin</artifactId>
            <executions>
              <execution>
                <id>default-compile</id>
                <phase>verify</phase>
                <!-- The goal compile would replace the plug-in's jar with its own output. -->
                <goals>
                  <goal>testCompile</goal>
                </goals>
                <configuration>
                  <compileSourceRoots>
                    <root>${project.basedir}/src</root>
                  </compileSourceRoots>
                  <outputDirectory>${project.build.directory}/javac-classes</outputDirectory>
                </configuration>
              </execution>
            </executions>
          </plugin>
        </plugins>
      </build>
    </profile>
  </profiles>
</project>
