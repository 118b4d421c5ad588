<?xml version="1.0" encoding="utf-8"?>
<entities xmlns="http://www.iorga.com/xml/ns/ivif-entities" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
    xsi:schemaLocation="http://www.iorga.com/xml/ns/ivif-entities ../../ivif-generated-sources/schemas/ivif-entities.xsd">

    <entity name="Technician" table="technician">
        <long name="id" id="true">
            <sequence name="technician_seq"/>
        </long>
        <long name="version" version="true"/>
        <string name="name" required="true" display-name="true"/>
        <string name="login" required="true" unique="true" help="The user name of the technician's account."/>
        <string name="phone"/>
        <boolean name="active" default="true"/>
    </entity>
</entities>
