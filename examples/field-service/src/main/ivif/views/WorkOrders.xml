<?xml version="1.0" encoding="utf-8"?>
<views xmlns="http://www.iorga.com/xml/ns/ivif-views" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
    xsi:schemaLocation="http://www.iorga.com/xml/ns/ivif-views ../../ivif-generated-sources/schemas/ivif-views.xsd">

    <grid name="WorkOrderGrid" title="Work orders" entity="WorkOrder" menu="Service" selection="multiple">
        <toolbar>
            <button title="Assign" action="$action(assign)({orders: $selection})"/>
        </toolbar>
        <column ref="number"/>
        <column ref="title"/>
        <column ref="site.customer.name" title="Customer"/>
        <column ref="site"/>
        <column ref="technician"/>
        <column ref="status"/>
        <column ref="dueOn"/>
        <column ref="total" total="true"/>
        <query>
            <default-order-by>$record.dueOn DESC</default-order-by>
        </query>
    </grid>

    <form name="WorkOrderForm" title="Work order" entity="WorkOrder" in-menu="false">
        <toolbar>
            <button title="Assign" action="$action(assign)({orders: $line})"/>
        </toolbar>
        <field ref="number" col-span="3"/>
        <field ref="title" col-span="9"/>
        <field ref="site" col-span="6"/>
        <field ref="technician" col-span="3"/>
        <field ref="dueOn" col-span="3"/>
        <field ref="notes"/>
        <field ref="lines"/>
        <section title="Totals">
            <field ref="subtotal" col-span="3"/>
            <field ref="discount" col-span="3"/>
            <field ref="total" col-span="3"/>
        </section>
        <field ref="photos"/>
    </form>

    <action-call name="assign" service="Dispatch" operation="assign" roles-allowed="dispatcher"/>
</views>
