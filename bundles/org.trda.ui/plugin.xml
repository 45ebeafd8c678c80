<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.eclipse.ui.perspectives">
    <perspective id="org.trda.ui.perspective" name="%perspective.name" icon="icons/perspective.svg"
        class="org.trda.ui.perspective.TrdaPerspective">
      <description>%perspective.description</description>
    </perspective>
  </extension>
  <extension point="org.eclipse.ui.perspectiveExtensions">
    <perspectiveExtension targetID="org.trda.ui.perspective" editorOnboardingText="%perspective.onboarding">
      <editorOnboardingCommand id="org.eclipse.ui.newWizard"/>
    </perspectiveExtension>
  </extension>

  <extension point="org.eclipse.ui.newWizards">
    <category id="org.trda.ui.new" name="%new.category"/>
    <wizard id="org.trda.ui.newModel" category="org.trda.ui.new" name="%newModel.name" icon="icons/model.svg"
        class="org.trda.ui.wizards.create.NewModelWizard">
      <description>%newModel.description</description>
    </wizard>
    <wizard id="org.trda.ui.newExampleProject" category="org.trda.ui.new" name="%newExamples.name" project="true"
        icon="icons/perspective.svg" class="org.trda.ui.wizards.create.ExampleProjectWizard">
      <description>%newExamples.description</description>
    </wizard>
  </extension>

  <extension point="org.eclipse.core.contenttype.contentTypes">
    <content-type id="model" name="%contentType.name" base-type="org.eclipse.core.runtime.text"
        file-extensions="trda" default-charset="UTF-8" priority="high"/>
  </extension>
  <extension point="org.eclipse.ui.editors">
    <editor id="org.trda.ui.editor" name="%editor.name" icon="icons/model.svg" default="true" extensions="trda"
        class="org.trda.ui.editor.TrdaEditor" contributorClass="org.trda.ui.editor.EditorActionBars">
      <contentTypeBinding contentTypeId="org.trda.ui.model"/>
    </editor>
  </extension>
  <extension id="problem" name="%marker.name" point="org.eclipse.core.resources.markers">
    <super type="org.eclipse.core.resources.problemmarker"/>
    <persistent value="false"/>
  </extension>
  <extension point="org.eclipse.ui.startup">
    <startup class="org.trda.ui.markers.ClosedFileMarkers"/>
  </extension>
  <extension point="org.eclipse.ui.commands">
    <command id="org.trda.ui.allocate" name="Allocate test resources"/>
  </extension>
  <extension point="org.eclipse.ui.importWizards">
    <category id="org.trda.ui.import" name="%new.category"/>
    <wizard id="org.trda.ui.importTable" category="org.trda.ui.import" name="%importTable.name" icon="icons/import.svg"
        class="org.trda.ui.wizards.table.ImportTableWizard">
      <description>%importTable.description</description>
    </wizard>
    <wizard id="org.trda.ui.importLog" category="org.trda.ui.import" name="%importLog.name" icon="icons/record.svg"
        class="org.trda.ui.wizards.log.LogImportWizard">
      <description>%importLog.description</description>
    </wizard>
  </extension>
  <extension point="org.eclipse.ui.exportWizards">
    <category id="org.trda.ui.export" name="%new.category"/>
    <wizard id="org.trda.ui.exportReport" category="org.trda.ui.export" name="%exportReport.name" icon="icons/export.svg"
        class="org.trda.ui.wizards.export.ExportWizard">
      <description>%exportReport.description</description>
    </wizard>
  </extension>

</plugin>
