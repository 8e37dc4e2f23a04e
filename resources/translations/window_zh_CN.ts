<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="zh_CN">
<context>
    <name></name>
    <message>
        <source>Wait for the running task to end, or stop it.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
</TS>
