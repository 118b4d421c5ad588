<?xml version="1.0" encoding="utf-8"?>
<views xmlns="http://www.iorga.com/xml/ns/ivif-views" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
    xsi:schemaLocation="http://www.iorga.com/xml/ns/ivif-views ../../ivif-generated-sources/schemas/ivif-views.xsd">

    <grid name="CustomerGrid" title="Customers" entity="Customer" menu="Sales" editable="true"
          on-open="$action(openOrdersOfCustomer)({customerId: $line.id})" roles-allowed="sales manager">
        <column ref="name" editable="true"/>
        <column ref="kind" editable="true"/>
        <column ref="city" editable="true"/>
        <column ref="creditLimit" editable-if="$line.active"/>
        <column ref="since"/>
        <column ref="active" editable="true"/>
        <query>
            <default-order-by>$record.name</default-order-by>
        </query>
    </grid>

    <form name="CustomerForm" title="Customer" entity="Customer" in-menu="false" roles-allowed="sales manager"/>

    <action-open-view name="openOrdersOfCustomer" grid-name="OrderGrid">
        <query>
            <where>$record.customer.id = :customerId</where>
        </query>
    </action-open-view>
</views>
