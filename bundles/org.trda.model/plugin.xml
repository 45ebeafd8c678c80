<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.eclipse.emf.ecore.generated_package">
    <package uri="urn:trda:model" class="org.trda.model.TrdaPackage" genModel="model/trda.genmodel"/>
  </extension>
  <extension point="org.eclipse.emf.ecore.extension_parser">
    <parser type="trda" class="org.trda.model.file.TrdaResourceFactory"/>
  </extension>
</plugin>
