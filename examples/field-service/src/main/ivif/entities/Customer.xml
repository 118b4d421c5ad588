<?xml version="1.0" encoding="utf-8"?>
<entities xmlns="http://www.iorga.com/xml/ns/ivif-entities" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
    xsi:schemaLocation="http://www.iorga.com/xml/ns/ivif-entities ../../ivif-generated-sources/schemas/ivif-entities.xsd">

    <entity name="Customer" table="customer">
        A business whose heating and cooling we look after.
        <long name="id" id="true">
            <sequence name="customer_seq"/>
        </long>
        <long name="version" version="true"/>
        <string name="name" required="true" unique="true" display-name="true"/>
        <string name="email"/>
        <string name="phone"/>
        <one-to-many name="sites" ref="Site" mapped-by="customer" cascade="all" orphan-removal="true"/>
    </entity>

    <entity name="Site" table="site">
        A building where work is done.
        <long name="id" id="true">
            <sequence name="site_seq"/>
        </long>
        <long name="version" version="true"/>
        <many-to-one name="customer" column="customer_id" ref="Customer" required="true"/>
        <string name="name" required="true" display-name="true"/>
        <string name="street"/>
        <string name="city"/>
    </entity>
</entities>
