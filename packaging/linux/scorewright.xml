<?xml version="1.0" encoding="UTF-8"?>
<mime-info xmlns="http://www.freedesktop.org/standards/shared-mime-info">
  <mime-type type="application/x-scorewright">
    <comment>Scorewright project</comment>
    <sub-class-of type="application/json"/>
    <icon name="scorewright"/>
    <glob pattern="*.scorewright"/>
  </mime-type>
</mime-info>
