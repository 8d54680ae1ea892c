<?xml version="1.0" encoding="UTF-8"?>
<mime-info xmlns="http://www.freedesktop.org/standards/shared-mime-info">
  <mime-type type="application/x-trama">
    <comment>Trama project</comment>
    <comment xml:lang="es">Proyecto de Trama</comment>
    <sub-class-of type="application/json"/>
    <icon name="trama"/>
    <glob pattern="*.trama"/>
  </mime-type>
</mime-info>
