<?xml version="1.0" encoding="UTF-8"?>
<!-- Makes the archives for users from the shaded jar. "mvn -Pdist package" runs it. -->
<project name="dist" default="archives">
  <property name="root" location="${basedir}/../.."/>
  <property name="work" location="${target}/dist"/>
  <property name="folder" value="jiaolu-${version}"/>

  <condition property="system" value="windows"><os family="windows"/></condition>
  <condition property="system" value="macos"><os family="mac"/></condition>
  <property name="system" value="linux"/>
  <condition property="on.windows"><os family="windows"/></condition>

  <!-- Named as JNA names a platform, which is how the jar's folders of native libraries are named. -->
  <condition property="cpu" value="aarch64" else="x86-64"><os arch="aarch64"/></condition>
  <condition property="natives" value="win32-${cpu}"><os family="windows"/></condition>
  <condition property="natives" value="darwin-${cpu}" else="linux-${cpu}"><os family="mac"/></condition>

  <!-- jdeps cannot see the second list: GBK and other charsets, locale data, and what is loaded by name. -->
  <property name="modules.linked" value="java.desktop,java.instrument,java.logging,java.management,java.naming,java.security.jgss,java.sql,java.xml.crypto"/>
  <property name="modules.loaded" value="jdk.charsets,jdk.localedata,jdk.management,jdk.unsupported,jdk.zipfs"/>

  <!-- What every archive holds, with the native libraries of one platform. -->
  <macrodef name="gather">
    <attribute name="into"/>
    <attribute name="natives"/>
    <sequential>
      <copy todir="@{into}" includeEmptyDirs="false">
        <fileset file="${target}/jiaolu.jar"/>
        <fileset dir="${root}" includes="README.md docs/** rosters/** timetables/**" excludes="**/~$*"/>
        <fileset dir="${basedir}" includes="README.txt licences/**"/>
        <fileset dir="${target}/dist-notices" includes="licences/**"/>
      </copy>
      <exec executable="${java.home}/bin/java" failonerror="true">
        <arg file="${basedir}/java/org/jiaolu/dist/KeepNatives.java"/>
        <arg file="@{into}/jiaolu.jar"/>
        <arg value="@{natives}"/>
      </exec>
    </sequential>
  </macrodef>

  <macrodef name="windows-launchers">
    <attribute name="into"/>
    <sequential>
      <copy todir="@{into}">
        <fileset file="${root}/jiaolu.cmd"/>
        <fileset dir="${basedir}" includes="jiaolu-editor.cmd messages/*"/>
      </copy>
      <fixcrlf srcdir="@{into}" includes="*.cmd *.txt licences/*.txt messages/*" eol="crlf" encoding="UTF-8"/>
    </sequential>
  </macrodef>

  <macrodef name="pack">
    <attribute name="name"/>
    <sequential>
      <patternset id="programs" includes="jiaolu jiaolu-editor runtime/bin/* runtime/lib/jspawnhelper runtime/lib/jexec"/>
      <delete file="${target}/${folder}-@{name}.zip"/>
      <zip destfile="${target}/${folder}-@{name}.zip" encoding="UTF-8">
        <zipfileset dir="${work}/@{name}" prefix="${folder}" filemode="755"><patternset refid="programs"/></zipfileset>
        <zipfileset dir="${work}/@{name}" prefix="${folder}"><patternset><invert refid="programs"/></patternset></zipfileset>
      </zip>
    </sequential>
  </macrodef>

  <target name="clean">
    <delete dir="${work}"/>
  </target>

  <target name="runtime" depends="clean">
    <exec executable="${java.home}/bin/jlink" failonerror="true">
      <arg line="--add-modules ${modules.linked},${modules.loaded}"/>
      <arg line="--strip-java-debug-attributes --no-header-files --no-man-pages --output"/>
      <arg file="${work}/${system}/runtime"/>
    </exec>
    <!-- Java's own classes, ready to map, for a quicker start. -->
    <exec executable="${work}/${system}/runtime/bin/java" failonerror="true" outputproperty="dump.log">
      <arg value="-Xshare:dump"/>
    </exec>
    <gather into="${work}/${system}" natives="${natives}"/>
  </target>

  <target name="launchers-on-unix" depends="runtime" unless="on.windows">
    <copy todir="${work}/${system}">
      <fileset file="${root}/jiaolu"/>
      <fileset file="${basedir}/jiaolu-editor"/>
    </copy>
  </target>

  <target name="launchers-on-windows" depends="runtime" if="on.windows">
    <windows-launchers into="${work}/${system}"/>
  </target>

  <target name="archives" depends="launchers-on-unix,launchers-on-windows">
    <pack name="${system}"/>
    <gather into="${work}/windows-small" natives="win32-x86-64"/>
    <windows-launchers into="${work}/windows-small"/>
    <pack name="windows-small"/>
  </target>
</project>
