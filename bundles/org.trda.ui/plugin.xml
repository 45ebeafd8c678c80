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
        class="org.trda.ui.shell.ModelEditor" contributorClass="org.trda.ui.editor.EditorActionBars">
      <contentTypeBinding contentTypeId="org.trda.ui.model"/>
    </editor>
  </extension>
  <extension point="org.eclipse.ui.contexts">
    <context id="org.trda.ui.editing" name="%editing.name" parentId="org.eclipse.ui.contexts.window"/>
    <context id="org.trda.ui.inDiagram" name="%inDiagram.name" parentId="org.trda.ui.editing"/>
    <context id="org.trda.ui.inTable" name="%inTable.name" parentId="org.trda.ui.editing"/>
  </extension>
  <extension id="problem" name="%marker.name" point="org.eclipse.core.resources.markers">
    <super type="org.eclipse.core.resources.problemmarker"/>
    <persistent value="false"/>
  </extension>
  <extension point="org.eclipse.ui.commands">
    <category id="org.trda.ui.commands" name="%commands.category"/>
    <command id="org.trda.ui.allocate" categoryId="org.trda.ui.commands" name="%allocate.name"
        description="%allocate.description"/>
    <command id="org.trda.ui.openFolder" categoryId="org.trda.ui.commands" name="%openFolder.name"
        description="%openFolder.description" defaultHandler="org.trda.ui.discover.OpenFolderHandler"/>
    <command id="org.trda.ui.updateFromCode" categoryId="org.trda.ui.commands" name="%updateFromCode.name"
        description="%updateFromCode.description"/>
    <command id="org.trda.ui.pageHelp" categoryId="org.eclipse.ui.category.help" name="%pageHelp.name"/>
    <command id="org.trda.ui.manual" categoryId="org.eclipse.ui.category.help" name="%manual.name"
        defaultHandler="org.trda.ui.help.ManualHandler">
      <commandParameter id="page" name="%manual.page" optional="true"/>
    </command>
    <command id="org.trda.ui.addSeries" categoryId="org.trda.ui.commands" name="%addSeries.name"
        description="%addSeries.description"/>
    <command id="org.trda.ui.addParallel" categoryId="org.trda.ui.commands" name="%addParallel.name"
        description="%addParallel.description"/>
    <command id="org.trda.ui.groupParallel" categoryId="org.trda.ui.commands" name="%groupParallel.name"/>
    <command id="org.trda.ui.groupSeries" categoryId="org.trda.ui.commands" name="%groupSeries.name"/>
    <command id="org.trda.ui.ungroup" categoryId="org.trda.ui.commands" name="%ungroup.name"/>
    <command id="org.trda.ui.duplicate" categoryId="org.trda.ui.commands" name="%duplicate.name"/>
    <command id="org.trda.ui.moveBack" categoryId="org.trda.ui.commands" name="%moveBack.name"/>
    <command id="org.trda.ui.moveOn" categoryId="org.trda.ui.commands" name="%moveOn.name"/>
    <command id="org.trda.ui.showFolder" categoryId="org.trda.ui.commands" name="%showFolder.name"/>
    <command id="org.trda.ui.zoomIn" categoryId="org.trda.ui.commands" name="%zoomIn.name"/>
    <command id="org.trda.ui.zoomOut" categoryId="org.trda.ui.commands" name="%zoomOut.name"/>
    <command id="org.trda.ui.zoomActual" categoryId="org.trda.ui.commands" name="%zoomActual.name"/>
    <command id="org.trda.ui.zoomToFit" categoryId="org.trda.ui.commands" name="%zoomToFit.name"/>
    <command id="org.trda.ui.findWeakest" categoryId="org.trda.ui.commands" name="%findWeakest.name"/>
    <command id="org.trda.ui.fillDown" categoryId="org.trda.ui.commands" name="%fillDown.name"/>
    <command id="org.trda.ui.addRow" categoryId="org.trda.ui.commands" name="%addRow.name"/>
    <command id="org.trda.ui.selectRows" categoryId="org.trda.ui.commands" name="%selectRows.name"/>
    <command id="org.trda.ui.setValue" categoryId="org.trda.ui.commands" name="%setValue.name"/>
    <command id="org.trda.ui.copyRows" categoryId="org.trda.ui.commands" name="%copyRows.name"/>
    <command id="org.trda.ui.savePicture" categoryId="org.trda.ui.commands" name="%savePicture.name"/>
    <command id="org.trda.ui.whatIf" categoryId="org.trda.ui.commands" name="%whatIf.name"/>
    <command id="org.trda.ui.adoptPlan" categoryId="org.trda.ui.commands" name="%adoptPlan.name"/>
    <command id="org.trda.ui.pin" categoryId="org.trda.ui.commands" name="%pin.name"/>
    <command id="org.trda.ui.fillHours" categoryId="org.trda.ui.commands" name="%fillHours.name"/>
    <command id="org.trda.ui.importResults" categoryId="org.trda.ui.commands" name="%importResults.name"/>
    <command id="org.trda.ui.closePhase" categoryId="org.trda.ui.commands" name="%closePhase.name"/>
    <command id="org.trda.ui.exportPlan" categoryId="org.trda.ui.commands" name="%exportPlan.name"/>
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
    <definition id="org.trda.ui.foldersSelected">
      <with variable="selection">
        <iterate ifEmpty="false">
          <adapt type="org.eclipse.core.resources.IResource">
            <or>
              <instanceof value="org.eclipse.core.resources.IFolder"/>
              <and>
                <instanceof value="org.eclipse.core.resources.IProject"/>
                <test property="org.eclipse.core.resources.open"/>
              </and>
            </or>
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
    <handler commandId="org.trda.ui.allocate" class="org.trda.ui.discover.AllocateHandler">
      <activeWhen>
        <or>
          <reference definitionId="org.trda.ui.editorInFront"/>
          <reference definitionId="org.trda.ui.modelsSelected"/>
          <reference definitionId="org.trda.ui.foldersSelected"/>
          <with variable="activeWorkbenchWindow.activePerspective">
            <equals value="org.trda.ui.perspective"/>
          </with>
        </or>
      </activeWhen>
    </handler>
    <handler commandId="org.trda.ui.updateFromCode" class="org.trda.ui.discover.UpdateHandler">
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
    <key commandId="org.trda.ui.pageHelp" sequence="F1" contextId="org.trda.ui.editing"
        schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key commandId="org.trda.ui.addSeries" sequence="S" contextId="org.trda.ui.inDiagram"
        schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key commandId="org.trda.ui.addParallel" sequence="P" contextId="org.trda.ui.inDiagram"
        schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key commandId="org.trda.ui.groupParallel" sequence="G" contextId="org.trda.ui.inDiagram"
        schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key commandId="org.trda.ui.groupSeries" sequence="M2+G" contextId="org.trda.ui.inDiagram"
        schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key commandId="org.trda.ui.ungroup" sequence="U" contextId="org.trda.ui.inDiagram"
        schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key commandId="org.trda.ui.duplicate" sequence="M1+D" contextId="org.trda.ui.inDiagram"
        schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key commandId="org.trda.ui.moveBack" sequence="M1+ARROW_LEFT" contextId="org.trda.ui.inDiagram"
        schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key commandId="org.trda.ui.moveBack" sequence="M1+ARROW_UP" contextId="org.trda.ui.inDiagram"
        schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key commandId="org.trda.ui.moveOn" sequence="M1+ARROW_RIGHT" contextId="org.trda.ui.inDiagram"
        schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key commandId="org.trda.ui.moveOn" sequence="M1+ARROW_DOWN" contextId="org.trda.ui.inDiagram"
        schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key commandId="org.trda.ui.zoomIn" sequence="+" contextId="org.trda.ui.inDiagram"
        schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key commandId="org.trda.ui.zoomIn" sequence="=" contextId="org.trda.ui.inDiagram"
        schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key commandId="org.trda.ui.zoomIn" sequence="NUMPAD_ADD" contextId="org.trda.ui.inDiagram"
        schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key commandId="org.trda.ui.zoomOut" sequence="-" contextId="org.trda.ui.inDiagram"
        schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key commandId="org.trda.ui.zoomOut" sequence="NUMPAD_SUBTRACT" contextId="org.trda.ui.inDiagram"
        schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key commandId="org.trda.ui.zoomActual" sequence="0" contextId="org.trda.ui.inDiagram"
        schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key commandId="org.trda.ui.zoomToFit" sequence="F" contextId="org.trda.ui.inDiagram"
        schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key commandId="org.trda.ui.findWeakest" sequence="W" contextId="org.trda.ui.inDiagram"
        schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key commandId="org.trda.ui.showFolder" sequence="O" contextId="org.trda.ui.inDiagram"
        schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key commandId="org.trda.ui.fillDown" sequence="M1+D" contextId="org.trda.ui.inTable"
        schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key commandId="org.trda.ui.addRow" sequence="INSERT" contextId="org.trda.ui.inTable"
        schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key commandId="org.trda.ui.selectRows" sequence="M2+SPACE" contextId="org.trda.ui.inTable"
        schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key commandId="org.trda.ui.whatIf" sequence="F6" contextId="org.trda.ui.editing"
        schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key commandId="org.trda.ui.adoptPlan" sequence="M1+CR" contextId="org.trda.ui.editing"
        schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key commandId="org.trda.ui.pin" sequence="M1+P" contextId="org.trda.ui.inTable"
        schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key commandId="org.trda.ui.fillHours" sequence="F7" contextId="org.trda.ui.editing"
        schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key commandId="org.trda.ui.importResults" sequence="M2+F7" contextId="org.trda.ui.editing"
        schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key commandId="org.trda.ui.closePhase" sequence="F8" contextId="org.trda.ui.editing"
        schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key commandId="org.trda.ui.exportPlan" sequence="M2+F9" contextId="org.trda.ui.editing"
        schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key commandId="org.eclipse.ui.edit.delete" sequence="BS" contextId="org.trda.ui.inDiagram"
        schemeId="org.eclipse.ui.defaultAcceleratorConfiguration" platform="cocoa"/>
  </extension>
  <extension point="org.eclipse.ui.menus">
    <menuContribution locationURI="popup:org.eclipse.ui.popup.any?before=group.edit">
      <command commandId="org.trda.ui.allocate">
        <visibleWhen checkEnabled="false">
          <or>
            <reference definitionId="org.trda.ui.modelsSelected"/>
            <reference definitionId="org.trda.ui.foldersSelected"/>
          </or>
        </visibleWhen>
      </command>
      <command commandId="org.trda.ui.updateFromCode" label="%updateFromCode.label">
        <visibleWhen checkEnabled="false">
          <reference definitionId="org.trda.ui.modelsSelected"/>
        </visibleWhen>
      </command>
    </menuContribution>
    <menuContribution locationURI="menu:file?after=new.ext">
      <command commandId="org.trda.ui.openFolder" label="%openFolder.label">
        <visibleWhen checkEnabled="false">
          <with variable="activeWorkbenchWindow.activePerspective">
            <equals value="org.trda.ui.perspective"/>
          </with>
        </visibleWhen>
      </command>
    </menuContribution>
    <menuContribution locationURI="menu:org.eclipse.ui.main.menu?after=additions">
      <menu id="org.trda.ui.menu" label="%menu.label">
        <visibleWhen checkEnabled="false">
          <reference definitionId="org.trda.ui.editorInFront"/>
        </visibleWhen>
        <command commandId="org.trda.ui.allocate"/>
        <command commandId="org.trda.ui.whatIf"/>
        <command commandId="org.trda.ui.adoptPlan"/>
        <command commandId="org.trda.ui.pin"/>
        <separator name="progress" visible="true"/>
        <command commandId="org.trda.ui.fillHours"/>
        <command commandId="org.trda.ui.importResults"/>
        <command commandId="org.trda.ui.closePhase"/>
        <separator name="export" visible="true"/>
        <command commandId="org.trda.ui.exportPlan"/>
        <command commandId="org.trda.ui.savePicture"/>
      </menu>
    </menuContribution>
    <menuContribution locationURI="menu:help?after=group.main">
      <command commandId="org.trda.ui.manual" label="%manual.firstSteps">
        <parameter name="page" value="tutorial.md"/>
      </command>
      <command commandId="org.trda.ui.manual" label="%manual.label" icon="icons/help.svg"/>
      <command commandId="org.trda.ui.manual" label="%manual.missionTime">
        <parameter name="page" value="mission-time.md"/>
        <visibleWhen checkEnabled="false">
          <reference definitionId="org.trda.ui.editorInFront"/>
        </visibleWhen>
      </command>
      <command commandId="org.trda.ui.pageHelp">
        <visibleWhen checkEnabled="true"/>
      </command>
    </menuContribution>
    <menuContribution locationURI="menu:project?after=additions">
      <command commandId="org.trda.ui.allocate">
        <visibleWhen checkEnabled="true"/>
      </command>
      <command commandId="org.trda.ui.updateFromCode" label="%updateFromCode.label">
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
  <extension point="org.eclipse.ui.decorators">
    <decorator id="org.trda.ui.hours" label="%hours.label" lightweight="true" adaptable="true" state="true"
        class="org.trda.ui.explorer.HoursDecorator">
      <description>%hours.description</description>
      <enablement>
        <and>
          <objectClass name="org.eclipse.core.resources.IResource"/>
          <!-- Only an open model has hours to show, so the decorator need not start the plug-in. -->
          <pluginState id="org.trda.ui" value="activated"/>
        </and>
      </enablement>
    </decorator>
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
