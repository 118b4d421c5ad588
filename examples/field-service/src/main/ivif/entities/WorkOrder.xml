<?xml version="1.0" encoding="utf-8"?>
<entities xmlns="http://www.iorga.com/xml/ns/ivif-entities" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
    xsi:schemaLocation="http://www.iorga.com/xml/ns/ivif-entities ../../ivif-generated-sources/schemas/ivif-entities.xsd">

    <entity name="WorkOrder" table="work_order" history="true">
        <long name="id" id="true">
            <sequence name="work_order_seq"/>
        </long>
        <long name="version" version="true"/>
        <string name="number" numbering="WO-{year}-{0000}" unique="true"/>
        <string name="title" required="true" display-name="true"/>
        <many-to-one name="site" column="site_id" ref="Site" required="true"/>
        <many-to-one name="technician" column="technician_id" ref="Technician"/>
        <enum name="status" ref="WorkStatus" required="true" default="OPEN">
            <transition name="start" from="OPEN" to="STARTED" roles-allowed="dispatcher technician"
                if="$record.technician != null"/>
            <transition name="complete" from="STARTED" to="DONE" roles-allowed="dispatcher technician"/>
        </enum>
        <date name="dueOn" column="due_on"/>
        <text name="notes"/>
        <decimal name="subtotal" computed="sum($record.lines.amount)"/>
        <decimal name="discount" min="0" precision="10" scale="2"/>
        <decimal name="total" computed="$record.subtotal - ($record.discount ?? 0)"/>
        <one-to-many name="lines" ref="WorkLine" mapped-by="workOrder" cascade="all" orphan-removal="true"/>
        <one-to-many name="photos" ref="Photo" mapped-by="workOrder" cascade="all" orphan-removal="true"/>
        <check if="$record.total >= 0" message="The discount is more than the lines come to."/>
    </entity>

    <entity name="WorkLine" table="work_line">
        <long name="id" id="true">
            <sequence name="work_line_seq"/>
        </long>
        <many-to-one name="workOrder" column="work_order_id" ref="WorkOrder" required="true"/>
        <many-to-one name="part" column="part_id" ref="Part" required="true"/>
        <decimal name="quantity" required="true" min="0" precision="8" scale="2" default="1"/>
        <decimal name="price" required="true" min="0" precision="10" scale="2"/>
        <decimal name="amount" computed="$record.quantity * $record.price"/>
    </entity>

    <entity name="Photo" table="photo">
        <long name="id" id="true">
            <sequence name="photo_seq"/>
        </long>
        <many-to-one name="workOrder" column="work_order_id" ref="WorkOrder" required="true"/>
        <string name="caption"/>
        <binary name="image"/>
    </entity>

    <selection name="WorkStatus" from-type="string">
        <option name="OPEN" title="Open"/>
        <option name="STARTED" title="Started"/>
        <option name="DONE" title="Done"/>
    </selection>
</entities>
