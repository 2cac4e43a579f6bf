<?xml version="1.0" encoding="UTF-8"?>
<!-- Just enough of a manifest for the simulated Excel's own tests. -->
<OfficeApp xmlns:bt="http://schemas.microsoft.com/office/officeappbasictypes/1.0">
  <DisplayName DefaultValue="Probe"/>
  <Runtime resid="Page" lifetime="long"/>
  <ExtensionPoint><Metadata><SourceLocation resid="Metadata"/></Metadata></ExtensionPoint>
  <bt:Url id="Page" DefaultValue="https://localhost:3000/page.html"/>
  <bt:Url id="Metadata" DefaultValue="https://localhost:3000/functions.json"/>
</OfficeApp>
