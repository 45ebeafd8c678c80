<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.trda.source.feature" label="TRDA Sources" version="0.1.0.qualifier" provider-name="TRDA">
  <description>The source code of TRDA, for reading and debugging.</description>
  <license url="https://www.eclipse.org/legal/epl-2.0/">
    TRDA is made available under the Eclipse Public License 2.0.
  </license>
  <plugin id="org.trda.core.source" version="0.0.0"/>
  <plugin id="org.trda.model.source" version="0.0.0"/>
  <plugin id="org.trda.exchange.source" version="0.0.0"/>
  <plugin id="org.trda.discovery.source" version="0.0.0"/>
  <plugin id="org.trda.ui.source" version="0.0.0"/>
</feature>
