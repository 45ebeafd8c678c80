<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.trda.feature" label="TRDA" version="0.1.0.qualifier" provider-name="TRDA">
  <plugin id="org.trda.core" version="0.0.0"/>
  <plugin id="org.trda.model" version="0.0.0"/>
  <plugin id="org.trda.exchange" version="0.0.0"/>
  <plugin id="org.trda.ui" version="0.0.0"/>
</feature>
