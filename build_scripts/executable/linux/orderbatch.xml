<?xml version="1.0" encoding="UTF-8"?>
<mime-info xmlns="http://www.freedesktop.org/standards/shared-mime-info">
  <mime-type type="application/x-orderbatch">
    <comment>OrderBatch project</comment>
    <comment xml:lang="zh_CN">OrderBatch 项目</comment>
    <icon name="orderbatch"/>
    <glob pattern="*.orderbatch"/>
  </mime-type>
</mime-info>
