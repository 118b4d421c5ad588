<?xml version="1.0" encoding="utf-8"?>
<entities xmlns="http://www.iorga.com/xml/ns/ivif-entities" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
    xsi:schemaLocation="http://www.iorga.com/xml/ns/ivif-entities ../../ivif-generated-sources/schemas/ivif-entities.xsd">

    <entity name="Product" table="product">
        A coffee that we roast, sold by the kilogram.
        <long name="id" id="true">
            <sequence name="product_seq"/>
        </long>
        <long name="version" version="true"/>
        <string name="code" required="true" unique="true" length="12"/>
        <string name="name" required="true" display-name="true"/>
        <many-to-one name="origin" column="origin_id" ref="Origin"/>
        <enum name="roast" ref="Roast" required="true" default="MEDIUM"/>
        <decimal name="price" title="Price per kg" required="true" min="0" precision="8" scale="2"/>
        <integer name="stock" title="Stock (kg)" required="true" min="0" default="0"/>
        <boolean name="organic" default="false"/>
    </entity>

    <!-- No view mentions Origin, so it gets a grid and a form by default. -->
    <entity name="Origin" table="origin" menu="Catalogue">
        <long name="id" id="true">
            <sequence name="origin_seq"/>
        </long>
        <string name="name" required="true" unique="true" display-name="true"/>
        <string name="harvest" help="The months of the main harvest."/>
    </entity>

    <selection name="Roast" from-type="string">
        <option name="LIGHT" title="Light"/>
        <option name="MEDIUM" title="Medium"/>
        <option name="DARK" title="Dark"/>
    </selection>
</entities>
