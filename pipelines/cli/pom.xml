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

  <artifactId>coralcensus-cli</artifactId>
  <description>The coralcensus command.</description>

  <dependencies>
    <dependency>
      <groupId>org.coralcensus</groupId>
      <artifactId>coralcensus-imports</artifactId>
    </dependency>
    <dependency>
      <groupId>org.coralcensus</groupId>
      <artifactId>coralcensus-editing</artifactId>
    </dependency>
    <dependency>
      <groupId>org.coralcensus</groupId>
      <artifactId>coralcensus-fiji</artifactId>
    </dependency>
    <dependency>
      <groupId>info.picocli</groupId>
      <artifactId>picocli</artifactId>
    </dependency>
    <dependency>
      <groupId>com.tngtech.archunit</groupId>
      <artifactId>archunit</artifactId>
      <scope>test</scope>
    </dependency>
    <!-- Fiji's headless mode. -->
    <dependency>
      <groupId>net.imagej</groupId>
      <artifactId>ij1-patcher</artifactId>
      <version>2.0.0</version>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-jar-plugin</artifactId>
        <configuration>
          <!-- The manifest names the platform's jars, which Maven does not count as a change. -->
          <forceCreation>true</forceCreation>
          <archive>
            <manifest>
              <mainClass>org.coralcensus.cli.Main</mainClass>
              <addClasspath>true</addClasspath>
              <classpathPrefix>lib/</classpathPrefix>
            </manifest>
            <manifestEntries><Enable-Native-Access>ALL-UNNAMED</Enable-Native-Access></manifestEntries>
          </archive>
        </configuration>
      </plugin>
      <plugin>
        <artifactId>maven-dependency-plugin</artifactId>
        <executions>
          <execution>
            <phase>package</phase>
            <goals><goal>copy-dependencies</goal></goals>
            <configuration>
              <includeScope>runtime</includeScope>
              <outputDirectory>${project.build.directory}/lib</outputDirectory>
              <overWriteReleases>true</overWriteReleases>
            </configuration>
          </execution>
          <!-- The launcher judges by this file whether the build is current. -->
          <execution>
            <id>built</id>
            <phase>package</phase>
            <goals><goal>build-classpath</goal></goals>
            <configuration>
              <includeScope>runtime</includeScope>
              <outputFile>${project.build.directory}/built</outputFile>
              <regenerateFile>true</regenerateFile>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <!-- Lists the classes that the launchers archive. The program runs without the list too. -->
      <plugin>
        <artifactId>maven-antrun-plugin</artifactId>
        <version>3.1.0</version>
        <executions>
          <execution>
            <id>class-list</id>
            <phase>package</phase>
            <goals><goal>run</goal></goals>
            <configuration>
              <target>
                <property name="scratch" value="${project.build.directory}/rehearsal"/>
                <mkdir dir="${scratch}"/>
                <touch file="${scratch}/loaded.lst"/>
                <java classname="org.coralcensus.cli.Rehearsal" fork="true" output="${scratch}/log"
                      classpath="${project.build.directory}/coralcensus.jar">
                  <jvmarg value="-XX:TieredStopAtLevel=1"/>
                  <jvmarg value="-XX:+UseSerialGC"/>
                  <jvmarg value="-XX:DumpLoadedClassList=${scratch}/loaded.lst"/>
                  <arg value="${scratch}"/>
                </java>
                <copy file="${scratch}/loaded.lst" tofile="${project.build.directory}/classes.lst" overwrite="true">
                  <filterchain>
                    <!-- Java 17 crashes on a lambda for a class format as old as these libraries'. -->
                    <linecontainsregexp negate="true">
                      <regexp pattern="^@lambda-proxy.*(commons.math|picocli|jts|samskivert| ij/|Lij/)|source:"/>
                    </linecontainsregexp>
                    <replaceregex pattern=" id: .*" replace=""/>
                  </filterchain>
                </copy>
              </target>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
    <finalName>coralcensus</finalName>
  </build>

  <profiles>
    <!-- Packs the release archive, and tries it and its plugin. The launcher's builds leave this out. -->
    <profile>
      <id>archive</id>
      <activation><property><name>!noPlugin</name></property></activation>
      <build>
        <plugins>
          <plugin>
            <artifactId>maven-assembly-plugin</artifactId>
            <executions>
              <execution>
                <phase>package</phase>
                <goals><goal>single</goal></goals>
                <configuration>
                  <descriptors><descriptor>src/assembly/archive.xml</descriptor></descriptors>
                  <finalName>coralcensus-${project.version}-${platform}</finalName>
                  <outputDirectory>${maven.multiModuleProjectDirectory}/target</outputDirectory>
                  <appendAssemblyId>false</appendAssemblyId>
                  <attach>false</attach>
                  <recompressZippedFiles>false</recompressZippedFiles>
                </configuration>
              </execution>
            </executions>
          </plugin>
          <plugin>
            <artifactId>maven-surefire-plugin</artifactId>
            <executions>
              <execution>
                <id>unpacked</id>
                <phase>integration-test</phase>
                <goals><goal>test</goal></goals>
                <configuration>
                  <includes><include>**/*IT.java</include></includes>
                  <systemPropertyVariables>
                    <archive>${maven.multiModuleProjectDirectory}/target/coralcensus-${project.version}-${platform}.zip</archive>
                  </systemPropertyVariables>
                </configuration>
              </execution>
            </executions>
          </plugin>
        </plugins>
      </build>
    </profile>
  </profiles>
</project>
