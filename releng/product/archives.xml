<?xml version="1.0" encoding="UTF-8"?>
<!-- Packs each product that Tycho has laid out, with the command line, the launchers and the licences. -->
<project default="archives" xmlns:if="ant:if">
  <property name="products" location="target/products/org.trda.ide"/>
  <property name="launcher" location="${trda.root}/releng/launcher"/>
  <property name="cli" location="${trda.root}/bundles/org.trda.cli/target/lib"/>
  <property name="archive" location="target/archives/trda-${unqualifiedVersion}"/>
  <patternset id="legal" includes="LICENSE,NOTICE.md"/>

  <macrodef name="unix-archive">
    <attribute name="platform"/>
    <attribute name="product"/>
    <attribute name="installation"/>
    <element name="more" implicit="true" optional="true"/>
    <sequential>
      <local name="built"/>
      <available property="built" file="@{product}"/>
      <tar if:set="built" destfile="${archive}-@{platform}.tar.gz" compression="gzip" longfile="gnu">
        <tarfileset dir="@{product}" prefix="@{installation}"/>
        <tarfileset dir="${cli}" prefix="@{installation}/cli"/>
        <tarfileset dir="${launcher}" includes="*.sh" prefix="@{installation}/launcher"/>
        <tarfileset file="${launcher}/trda" prefix="@{installation}" filemode="755"/>
        <tarfileset dir="${trda.root}" prefix="trda"><patternset refid="legal"/></tarfileset>
        <more/>
      </tar>
    </sequential>
  </macrodef>

  <macrodef name="macos-archive">
    <attribute name="arch"/>
    <sequential>
      <unix-archive platform="macos-@{arch}" product="${products}/macosx/cocoa/@{arch}/Eclipse.app/Contents/Eclipse"
          installation="trda/TRDA.app/Contents/Eclipse">
        <tarfileset file="${launcher}/macos/Info.plist" prefix="trda/TRDA.app/Contents"/>
        <tarfileset file="${launcher}/macos/trda-ide" prefix="trda/TRDA.app/Contents/MacOS" filemode="755"/>
        <tarfileset file="${launcher}/macos/trda" prefix="trda" filemode="755"/>
      </unix-archive>
    </sequential>
  </macrodef>

  <target name="archives">
    <mkdir dir="target/archives"/>
    <unix-archive platform="linux-x86_64" product="${products}/linux/gtk/x86_64" installation="trda"/>
    <unix-archive platform="linux-aarch64" product="${products}/linux/gtk/aarch64" installation="trda"/>
    <macos-archive arch="aarch64"/>
    <macos-archive arch="x86_64"/>

    <available property="windows" file="${products}/win32/win32/x86_64"/>
    <zip if:set="windows" destfile="${archive}-windows-x86_64.zip">
      <zipfileset dir="${products}/win32/win32/x86_64" prefix="trda"/>
      <zipfileset dir="${cli}" prefix="trda/cli"/>
      <zipfileset dir="${launcher}/windows" prefix="trda"/>
      <zipfileset dir="${trda.root}" prefix="trda"><patternset refid="legal"/></zipfileset>
    </zip>
  </target>
</project>
