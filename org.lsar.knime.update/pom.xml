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

  <artifactId>org.lsar.knime.update</artifactId>
  <packaging>eclipse-repository</packaging>
  <name>LSAR for KNIME update site</name>

  <properties>
    <!-- The arguments for jarsigner, the key's alias last. Without any, the site is unsigned. -->
    <sign/>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.lsar</groupId>
      <artifactId>org.lsar.knime.nodes</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.lsar</groupId>
      <artifactId>org.lsar.knime.feature</artifactId>
      <version>${project.version}</version>
      <type>eclipse-feature</type>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <groupId>org.eclipse.tycho</groupId>
        <artifactId>tycho-maven-plugin</artifactId>
        <extensions>true</extensions>
      </plugin>
      <plugin>
        <groupId>org.eclipse.tycho</groupId>
        <artifactId>tycho-p2-repository-plugin</artifactId>
        <version>${tycho.version}</version>
        <configuration>
          <!-- SealSite rewrites the metadata and makes the zip. -->
          <xzCompress>false</xzCompress>
        </configuration>
      </plugin>
      <!-- The goal compile would replace the module's artifact with its own output. -->
      <plugin>
        <artifactId>maven-compiler-plugin</artifactId>
        <executions>
          <execution>
            <id>default-compile</id>
            <phase>compile</phase>
            <goals>
              <goal>testCompile</goal>
            </goals>
            <configuration>
              <skip>false</skip>
              <compileSourceRoots>
                <root>${project.basedir}/src</root>
              </compileSourceRoots>
              <outputDirectory>${project.build.directory}/seal</outputDirectory>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <groupId>org.codehaus.mojo</groupId>
        <artifactId>exec-maven-plugin</artifactId>
        <executions>
          <execution>
            <id>seal</id>
            <phase>package</phase>
            <goals>
              <goal>exec</goal>
            </goals>
            <configuration>
              <executable>${java.home}/bin/java</executable>
              <commandlineArgs>-cp target/seal org.lsar.knime.update.SealSite target/repository target/${project.build.finalName}.zip ${project.build.outputTimestamp} ${sign}</commandlineArgs>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
