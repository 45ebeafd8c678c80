<?xml version="1.0" encoding="UTF-8"?>
<site>
  <category-def name="trda" label="TRDA"/>
  <feature id="org.trda.feature"><category name="trda"/></feature>
  <feature id="org.trda.source.feature"><category name="trda"/></feature>
  <!-- What the feature needs beyond the Eclipse platform, so that it installs from this site alone. -->
  <bundle id="org.eclipse.swtchart"/>
  <bundle id="org.eclipse.emf.common"/>
  <bundle id="org.eclipse.emf.ecore"/>
  <bundle id="org.eclipse.emf.ecore.change"/>
  <bundle id="org.eclipse.emf.ecore.xmi"/>
  <bundle id="org.eclipse.emf.edit"/>
  <bundle id="org.hipparchus.core"/>
  <bundle id="org.apache.commons.commons-csv"/>
  <bundle id="org.apache.commons.commons-io"/>
  <bundle id="org.apache.commons.commons-codec"/>
  <bundle id="org.apache.commons.commons-compress"/>
  <bundle id="org.apache.commons.lang3"/>
  <bundle id="org.apache.commons.commons-collections4"/>
  <bundle id="org.apache.commons.math3"/>
  <bundle id="org.apache.logging.log4j.api"/>
  <bundle id="org.trda.wrapped.SparseBitSet"/>
  <bundle id="org.trda.wrapped.poi"/>
  <bundle id="org.trda.wrapped.fastexcel"/>
  <bundle id="org.trda.wrapped.opczip"/>
  <bundle id="org.trda.wrapped.juniversalchardet"/>
  <bundle id="com.google.gson"/>
  <bundle id="org.eclipse.jgit"/>
  <bundle id="com.googlecode.javaewah.JavaEWAH"/>
  <bundle id="slf4j.api"/>
  <bundle id="slf4j.nop"/>
  <bundle id="org.commonmark"/>
  <bundle id="org.commonmark.ext-gfm-tables"/>
</site>
