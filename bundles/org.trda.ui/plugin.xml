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
  <extension point="org.eclipse.ui.contexts">
    <context id="org.trda.ui.editing" name="%editing.name" parentId="org.eclipse.ui.contexts.window"/>
  </extension>
  <extension point="org.eclipse.ui.commands">
    <command id="org.trda.ui.pageHelp" name="%pageHelp.name" categoryId="org.eclipse.ui.category.help"/>
  </extension>
  <extension point="org.eclipse.ui.bindings">
    <key commandId="org.trda.ui.pageHelp" sequence="F1" contextId="org.trda.ui.editing"
        schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
  </extension>
  <extension id="problem" name="%marker.name" point="org.eclipse.core.resources.markers">
    <super type="org.eclipse.core.resources.problemmarker"/>
    <persistent value="false"/>
  </extension>
  <extension point="org.eclipse.ui.startup">
    <startup class="org.trda.ui.markers.ClosedFileMarkers"/>
  </extension>
  <extension point="org.eclipse.ui.commands">
    <category id="org.trda.ui.commands" name="%commands.category"/>
    <command id="org.trda.ui.allocate" categoryId="org.trda.ui.commands" name="%allocate.name"
        description="%allocate.description"/>
  </extension>
  <extension point="org.eclipse.ui.commandImages">
    <image commandId="org.trda.ui.allocate" icon="icons/allocate.svg"/>
  </extension>
  <extension point="org.eclipse.core.expressions.definitions">
    <definition id="org.trda.ui.modelsSelected">
      <with variable="selection">
        <iterate ifEmpty="false">
          <adapt type="org.eclipse.core.resources.IFile">
            <test property="org.eclipse.core.resources.extension" value="trda"/>
          </adapt>
        </iterate>
      </with>
    </definition>
    <definition id="org.trda.ui.editorInFront">
      <with variable="activeEditorId">
        <equals value="org.trda.ui.editor"/>
      </with>
    </definition>
  </extension>
  <extension point="org.eclipse.ui.handlers">
    <handler commandId="org.trda.ui.allocate" class="org.trda.ui.allocate.AllocateHandler">
      <activeWhen>
        <or>
          <reference definitionId="org.trda.ui.editorInFront"/>
          <reference definitionId="org.trda.ui.modelsSelected"/>
        </or>
      </activeWhen>
    </handler>
  </extension>
  <extension point="org.eclipse.ui.bindings">
    <key commandId="org.trda.ui.allocate" sequence="F9" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
  </extension>
  <extension point="org.eclipse.ui.menus">
    <menuContribution locationURI="popup:org.eclipse.ui.popup.any?before=group.edit">
      <command commandId="org.trda.ui.allocate">
        <visibleWhen checkEnabled="false">
          <reference definitionId="org.trda.ui.modelsSelected"/>
        </visibleWhen>
      </command>
    </menuContribution>
    <menuContribution locationURI="menu:project?after=additions">
      <command commandId="org.trda.ui.allocate">
        <visibleWhen checkEnabled="true"/>
      </command>
    </menuContribution>
    <menuContribution locationURI="toolbar:org.eclipse.ui.main.toolbar?after=additions">
      <toolbar id="org.trda.ui.toolbar" label="%commands.category">
        <command commandId="org.trda.ui.allocate">
          <visibleWhen checkEnabled="false">
            <or>
              <reference definitionId="org.trda.ui.editorInFront"/>
              <reference definitionId="org.trda.ui.modelsSelected"/>
              <with variable="activeWorkbenchWindow.activePerspective">
                <equals value="org.trda.ui.perspective"/>
              </with>
            </or>
          </visibleWhen>
        </command>
      </toolbar>
    </menuContribution>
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
