<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0"
         xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.lsar</groupId>
    <artifactId>knime-api</artifactId>
    <version>1.2.0</version>
  </parent>

  <artifactId>org.knime.time</artifactId>
  <packaging>jar</packaging>
  <name>Declarations of org.knime.time</name>

  <dependencies>
    <dependency>
      <groupId>org.lsar</groupId>
      <artifactId>org.knime.core</artifactId>
      <version>${project.version}</version>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <groupId>biz.aQute.bnd</groupId>
        <artifactId>bnd-maven-plugin</artifactId>
        <extensions>true</extensions>
      </plugin>
    </plugins>
  </build>
</project>
