<?xml version="1.0" encoding="UTF-8"?>
<component type="desktop-application">
  <id>org.scorewright.scorewright</id>
  <name>Scorewright</name>
  <summary>A workbench for credit risk models</summary>
  <metadata_license>CC0-1.0</metadata_license>
  <project_license>GPL-3.0-or-later</project_license>
  <description>
    <p>
      Import loans, shape bins by hand, select a model, calibrate its PDs and draw the master scale. Then validate it,
      take it on to cut-offs, prices, reserves and capital, and hand production a tested model pack.
    </p>
  </description>
  <launchable type="desktop-id">scorewright.desktop</launchable>
  <provides>
    <binary>scorewright</binary>
    <mediatype>application/x-scorewright</mediatype>
  </provides>
  <content_rating type="oars-1.1"/>
</component>
