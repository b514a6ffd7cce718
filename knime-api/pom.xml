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

  <artifactId>knime-api</artifactId>
  <packaging>pom</packaging>
  <name>KNIME API declarations</name>

  <!-- Never shipped: these bundles only stand in for KNIME's while the nodes are compiled. -->
  <modules>
    <module>core</module>
    <module>core-ui</module>
    <module>time</module>
  </modules>

  <build>
    <pluginManagement>
      <plugins>
        <plugin>
          <artifactId>maven-compiler-plugin</artifactId>
          <executions>
            <execution>
              <id>default-compile</id>
              <configuration>
                <!-- The shapes are KNIME's and there is no logic, so Error Prone has nothing to judge. -->
                <compilerArgs combine.self="override">
                  <arg>-Xlint:all,-serial,-processing,-path</arg>
                </compilerArgs>
                <proc>none</proc>
              </configuration>
            </execution>
          </executions>
        </plugin>
        <plugin>
          <groupId>biz.aQute.bnd</groupId>
          <artifactId>bnd-maven-plugin</artifactId>
          <configuration>
            <bnd><![CDATA[
              Bundle-SymbolicName: ${project.artifactId}
              Bundle-Version: 5.8.0
              Import-Package: !*
              -exportcontents: org.knime.*
            ]]></bnd>
          </configuration>
        </plugin>
      </plugins>
    </pluginManagement>
  </build>
</project>
