<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.trda.feature" label="TRDA" version="0.1.0.qualifier" provider-name="TRDA">
  <description>Models a software system, and says which module gets how many test hours in each phase.</description>
  <license url="https://www.eclipse.org/legal/epl-2.0/">
    TRDA is made available under the Eclipse Public License 2.0. The feature's folder holds that licence in LICENSE,
    and the licences of the libraries that are installed with it are named in NOTICE.md.
  </license>
  <plugin id="org.trda.core" version="0.0.0"/>
  <plugin id="org.trda.model" version="0.0.0"/>
  <plugin id="org.trda.exchange" version="0.0.0"/>
  <plugin id="org.trda.discovery" version="0.0.0"/>
  <plugin id="org.trda.ui" version="0.0.0"/>
</feature>
