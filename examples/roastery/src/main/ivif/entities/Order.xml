<?xml version="1.0" encoding="utf-8"?>
<entities xmlns="http://www.iorga.com/xml/ns/ivif-entities" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
    xsi:schemaLocation="http://www.iorga.com/xml/ns/ivif-entities ../../ivif-generated-sources/schemas/ivif-entities.xsd">

    <entity name="Order" table="sales_order">
        <long name="id" id="true" title="No.">
            <sequence name="sales_order_seq"/>
        </long>
        <long name="version" version="true"/>
        <many-to-one name="customer" column="customer_id" ref="Customer" required="true"/>
        <date name="orderedOn" column="ordered_on" required="true" default="now"/>
        <enum name="status" ref="OrderStatus" required="true" default="OPEN"/>
        <date name="shippedOn" column="shipped_on"/>
        <decimal name="total" formula="select sum(l.quantity * l.price) from order_line l where l.order_id = id"/>
        <one-to-many name="lines" ref="OrderLine" mapped-by="order" cascade="all" orphan-removal="true"/>
    </entity>

    <entity name="OrderLine" table="order_line">
        <long name="id" id="true">
            <sequence name="order_line_seq"/>
        </long>
        <many-to-one name="order" column="order_id" ref="Order" required="true"/>
        <many-to-one name="product" column="product_id" ref="Product" required="true"/>
        <integer name="quantity" title="Quantity (kg)" required="true" min="1" default="1"/>
        <decimal name="price" title="Agreed price per kg" required="true" min="0" precision="8" scale="2"/>
    </entity>

    <selection name="OrderStatus" from-type="string">
        <option name="OPEN" title="Open"/>
        <option name="ROASTING" title="Roasting"/>
        <option name="SHIPPED" title="Shipped"/>
        <option name="CANCELLED" title="Cancelled"/>
    </selection>
</entities>
