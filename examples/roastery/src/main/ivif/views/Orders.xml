<?xml version="1.0" encoding="utf-8"?>
<views xmlns="http://www.iorga.com/xml/ns/ivif-views" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
    xsi:schemaLocation="http://www.iorga.com/xml/ns/ivif-views ../../ivif-generated-sources/schemas/ivif-views.xsd">

    <grid name="OrderGrid" title="Orders" entity="Order" menu="Sales" editable="true" roles-allowed="sales manager">
        <highlight color-class="text-secondary" if="$line.status === OrderStatus.CANCELLED.id"/>
        <column ref="id"/>
        <column ref="customer" editable-if="$record.status === OrderStatus.OPEN.id"/>
        <column ref="orderedOn"/>
        <column ref="status" editable="true"/>
        <column ref="shippedOn" editable="true" required-if="$line.status === OrderStatus.SHIPPED.id"/>
        <column ref="total"/>
        <query>
            <default-order-by>$record.orderedOn DESC</default-order-by>
        </query>
    </grid>

    <form name="OrderForm" title="Order" entity="Order" in-menu="false" roles-allowed="sales manager">
        <field ref="customer" col-span="6" editable-if="$record.status === OrderStatus.OPEN.id"/>
        <field ref="orderedOn" col-span="3"/>
        <field ref="total" col-span="3"/>
        <field ref="status" col-span="6"/>
        <field ref="shippedOn" col-span="3" required-if="$line.status === OrderStatus.SHIPPED.id"/>
        <field ref="lines"/>
    </form>

    <grid name="RoastingListGrid" title="To roast" entity="OrderLine" menu="Production" roles-allowed="roaster manager">
        <column ref="product.name" title="Coffee"/>
        <column ref="product.roast" title="Roast"/>
        <column ref="quantity"/>
        <column ref="order.customer.name" title="For"/>
        <column ref="order.orderedOn" title="Ordered on"/>
        <query>
            <where>$record.order.status IN ('OPEN', 'ROASTING')</where>
            <default-order-by>$record.order.orderedOn, $record.product.name</default-order-by>
        </query>
    </grid>
</views>
