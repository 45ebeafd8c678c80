<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension id="ide" point="org.eclipse.core.runtime.products">
    <product name="TRDA" application="org.eclipse.ui.ide.workbench" description="%about">
      <property name="appName" value="TRDA"/>
      <property name="windowImages" value="icons/trda16.svg,icons/trda32.svg,icons/trda48.svg,icons/trda128.svg"/>
      <property name="aboutImage" value="icons/trda128.svg"/>
      <property name="aboutText" value="%about"/>
      <property name="preferenceCustomization" value="plugin_customization.ini"/>
      <property name="applicationXMI" value="org.eclipse.platform/LegacyIDE.e4xmi"/>
      <property name="cssTheme" value="org.eclipse.e4.ui.css.theme.e4_default"/>
      <property name="applicationCSSResources" value="platform:/plugin/org.eclipse.ui.themes/images/"/>
    </product>
  </extension>

  <extension point="org.eclipse.e4.ui.css.swt.theme">
    <stylesheet uri="css/dark.css">
      <themeid refid="org.eclipse.e4.ui.css.theme.e4_dark"/>
    </stylesheet>
  </extension>
  <extension point="org.eclipse.ui.startup">
    <startup class="org.trda.product.Startup"/>
  </extension>

  <!-- The platform offers a help system and cheat sheets that the product does not hold. -->
  <extension point="org.eclipse.ui.perspectiveExtensions">
    <perspectiveExtension targetID="*">
      <hiddenMenuItem id="org.eclipse.ui.help.helpContents"/>
      <hiddenMenuItem id="org.eclipse.ui.help.helpSearch"/>
      <hiddenMenuItem id="org.eclipse.ui.help.dynamicHelp"/>
      <hiddenMenuItem id="org.eclipse.ui.cheatsheets.actions.CheatSheetHelpMenuAction"/>
    </perspectiveExtension>
  </extension>
</plugin>
