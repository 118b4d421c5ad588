<?xml version="1.0" encoding="utf-8"?>
<views xmlns="http://www.iorga.com/xml/ns/ivif-views" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
    xsi:schemaLocation="http://www.iorga.com/xml/ns/ivif-views ../../ivif-generated-sources/schemas/ivif-views.xsd">

    <!-- Each user gets the figures of the orders that they may read. -->
    <dashboard name="Overview" home="true">
        <figure name="toDo" title="Orders to do" entity="WorkOrder">
            <where>$record.status != 'DONE'</where>
        </figure>
        <figure name="overdue" entity="WorkOrder">
            <where>$record.status != 'DONE' and $record.dueOn &lt; current_date</where>
        </figure>
        <figure name="completed" title="Completed work" entity="WorkOrder" of="total" unit="€">
            <where>$record.status = 'DONE'</where>
        </figure>
        <figure name="averageOrder" entity="WorkOrder" aggregate="average" of="total" unit="€">
            <where>$record.status = 'DONE'</where>
        </figure>

        <line-chart name="byMonth" title="Completed work by month" entity="WorkOrder" of="total" unit="€"
            by-month="dueOn" col-span="8">
            <where>$record.status = 'DONE'</where>
        </line-chart>
        <pie-chart name="byTechnician" title="To do, by technician" entity="WorkOrder" group-by="technician"
            col-span="4">
            <where>$record.status != 'DONE'</where>
        </pie-chart>

        <short-grid name="dueNext" grid="WorkOrderGrid" col-span="7">
            <column ref="number"/>
            <column ref="title"/>
            <column ref="status"/>
            <column ref="dueOn"/>
            <where>$record.status != 'DONE'</where>
            <default-order-by>$record.dueOn</default-order-by>
        </short-grid>
        <bar-chart name="bestCustomers" entity="WorkOrder" of="total" unit="€" group-by="site.customer" limit="6"
            col-span="5">
            <where>$record.status = 'DONE'</where>
        </bar-chart>
    </dashboard>
</views>
