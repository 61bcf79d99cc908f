<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0"
         xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 http://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.coralcensus</groupId>
    <artifactId>coralcensus-pipelines</artifactId>
    <version>1.0.0</version>
  </parent>

  <artifactId>coralcensus-fiji</artifactId>
  <description>The ImageJ and Fiji plugin.</description>

  <dependencies>
    <dependency>
      <groupId>org.coralcensus</groupId>
      <artifactId>coralcensus-imports</artifactId>
    </dependency>
    <dependency>
      <groupId>org.coralcensus</groupId>
      <artifactId>coralcensus-editing</artifactId>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-compiler-plugin</artifactId>
        <executions>
          <execution>
            <id>default-compile</id>
            <configuration>
              <excludes><exclude>**/entry/Entry.java</exclude></excludes>
            </configuration>
          </execution>
          <!-- The one class that Java 8 must be able to load, to say that it is too old. -->
          <execution>
            <id>entry-for-java-8</id>
            <phase>process-resources</phase>
            <goals><goal>compile</goal></goals>
            <configuration>
              <release>8</release>
              <includes><include>**/entry/Entry.java</include></includes>
              <implicit>none</implicit>
              <compilerArgs combine.self="override"><arg>-Xlint:-options</arg></compilerArgs>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>

  <profiles>
    <!-- Packs target/Coral_Census.jar. The launcher's builds leave this out. -->
    <profile>
      <id>plugin</id>
      <activation><property><name>!noPlugin</name></property></activation>
      <build>
        <plugins>
          <plugin>
            <artifactId>maven-antrun-plugin</artifactId>
            <version>3.1.0</version>
            <executions>
              <execution>
                <phase>package</phase>
                <goals><goal>run</goal></goals>
                <configuration>
                  <target>
                    <java classname="org.coralcensus.fiji.install.PluginJar" fork="true" failonerror="true">
                      <classpath>
                        <pathelement location="${project.build.directory}/${project.build.finalName}.jar"/>
                        <path refid="maven.runtime.classpath"/>
                      </classpath>
                      <arg value="${project.build.directory}"/>
                    </java>
                  </target>
                </configuration>
              </execution>
            </executions>
          </plugin>
        </plugins>
      </build>
    </profile>
  </profiles>
</project>
