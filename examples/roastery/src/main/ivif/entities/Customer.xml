<?xml version="1.0" encoding="utf-8"?>
<entities xmlns="http://www.iorga.com/xml/ns/ivif-entities" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
    xsi:schemaLocation="http://www.iorga.com/xml/ns/ivif-entities ../../ivif-generated-sources/schemas/ivif-entities.xsd">

    <entity name="Customer" table="customer">
        A café, hotel or office that buys our coffee.
        <long name="id" id="true">
            <sequence name="customer_seq"/>
        </long>
        <long name="version" version="true"/>
        <string name="name" required="true" unique="true" display-name="true"/>
        <enum name="kind" ref="CustomerKind" required="true" default="CAFE"/>
        <string name="city"/>
        <string name="email"/>
        <decimal name="creditLimit" column="credit_limit" min="0" precision="10" scale="2"/>
        <date name="since" title="Customer since" default="now"/>
        <boolean name="active" default="true"/>
        <text name="notes"/>
        <many-to-many name="favourites" ref="Product" order-by="name" title="Favourite coffees"/>
    </entity>

    <selection name="CustomerKind" from-type="string">
        <option name="CAFE" title="Café"/>
        <option name="RESTAURANT" title="Restaurant"/>
        <option name="HOTEL" title="Hotel"/>
        <option name="OFFICE" title="Office"/>
    </selection>
</entities>
