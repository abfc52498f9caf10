<?xml version="1.0" encoding="UTF-8"?>
<theme>
  <name>elpx-plain</name>
  <title>Plain</title>
  <version>1</version>
  <compatibility>3.0</compatibility>
  <author>elpx-player</author>
  <license>MIT</license>
  <license-url>https://opensource.org/license/mit</license-url>
  <description>A quiet theme in light and dark, for courses that bring none.</description>
  <downloadable>0</downloadable>
</theme>
