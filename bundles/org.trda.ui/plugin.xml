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

</plugin>
