<?xml version="1.0" encoding="utf-8"?>
<entities xmlns="http://www.iorga.com/xml/ns/ivif-entities" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
    xsi:schemaLocation="http://www.iorga.com/xml/ns/ivif-entities ../../ivif-generated-sources/schemas/ivif-entities.xsd">

    <entity name="Part" table="part">
        <long name="id" id="true">
            <sequence name="part_seq"/>
        </long>
        <long name="version" version="true"/>
        <string name="code" required="true" unique="true"/>
        <string name="name" required="true" display-name="true"/>
        <decimal name="cost" title="Cost price" min="0" precision="10" scale="2"/>
        <decimal name="price" title="Sales price" required="true" min="0" precision="10" scale="2"/>
    </entity>
</entities>
