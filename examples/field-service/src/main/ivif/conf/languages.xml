<?xml version="1.0" encoding="utf-8"?>
<configurations xmlns="http://www.iorga.com/xml/ns/ivif-ja-configurations" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xsi:schemaLocation="http://www.iorga.com/xml/ns/ivif-ja-configurations ../../ivif-generated-sources/schemas/ivif-ja-configurations.xsd">
    <languages value="en de"/>
</configurations>
