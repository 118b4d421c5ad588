-- The example's sample rows. Delete this file before the first start to begin with empty tables.

insert into origin (id, name, harvest) values
    (1, 'Brazil', 'May to September'),
    (2, 'Colombia', 'September to December'),
    (3, 'Costa Rica', 'November to March'),
    (4, 'Ethiopia', 'October to January'),
    (5, 'Guatemala', 'December to March'),
    (6, 'Indonesia', 'May to November'),
    (7, 'Kenya', 'October to December'),
    (8, 'Peru', 'May to September');

insert into product (id, version, code, name, origin_id, roast, price, stock, organic) values
    (1, 0, 'BL-01', 'House Espresso', null, 'DARK', 21.50, 240, false),
    (2, 0, 'BL-02', 'Breakfast Blend', null, 'MEDIUM', 19.90, 185, false),
    (3, 0, 'BL-03', 'Evening Decaf', null, 'MEDIUM', 24.00, 14, false),
    (4, 0, 'BR-01', 'Cerrado Natural', 1, 'MEDIUM', 22.40, 130, false),
    (5, 0, 'CO-01', 'Huila Washed', 2, 'MEDIUM', 26.80, 96, true),
    (6, 0, 'CO-02', 'Nariño Reserve', 2, 'LIGHT', 34.50, 32, false),
    (7, 0, 'CR-01', 'Tarrazú Honey', 3, 'MEDIUM', 31.00, 48, false),
    (8, 0, 'ET-01', 'Yirgacheffe', 4, 'LIGHT', 36.20, 57, true),
    (9, 0, 'ET-02', 'Guji Natural', 4, 'LIGHT', 38.90, 9, true),
    (10, 0, 'GT-01', 'Antigua Valley', 5, 'MEDIUM', 28.60, 74, false),
    (11, 0, 'ID-01', 'Sumatra Gayo', 6, 'DARK', 25.30, 61, true),
    (12, 0, 'KE-01', 'Nyeri Peaberry', 7, 'LIGHT', 41.00, 18, false),
    (13, 0, 'PE-01', 'Cajamarca', 8, 'MEDIUM', 24.70, 88, true);

insert into customer (id, version, name, kind, city, email, credit_limit, since, active) values
    (1, 0, 'Anchor Street Coffee', 'CAFE', 'Bristol', 'anchor@example.com', 1000, '2020-09-15', true),
    (2, 0, 'Bellwether Hotel', 'HOTEL', 'York', 'bellwether@example.com', 1500, '2019-07-23', true),
    (3, 0, 'Blue Door Bakery', 'CAFE', 'Bath', 'blue@example.com', 500, '2025-01-09', true),
    (4, 0, 'Canal House Kitchen', 'RESTAURANT', 'Leeds', 'canal@example.com', 500, '2023-02-12', true),
    (5, 0, 'Copper Kettle', 'CAFE', 'York', 'copper@example.com', 2500, '2019-09-01', true),
    (6, 0, 'Corner Cup', 'CAFE', 'Cardiff', 'corner@example.com', 2500, '2021-06-04', true),
    (7, 0, 'Drawbridge Inn', 'HOTEL', 'Chester', 'drawbridge@example.com', 500, '2019-12-25', false),
    (8, 0, 'Eastgate Studios', 'OFFICE', 'Manchester', 'eastgate@example.com', 1500, '2023-09-15', true),
    (9, 0, 'Fig and Fennel', 'RESTAURANT', 'Bristol', 'fig@example.com', 500, '2021-09-18', true),
    (10, 0, 'Foundry Workspace', 'OFFICE', 'Sheffield', 'foundry@example.com', 500, '2025-03-13', true),
    (11, 0, 'Gatehouse Deli', 'CAFE', 'Exeter', 'gatehouse@example.com', 1500, '2019-09-06', true),
    (12, 0, 'Harbour Lights', 'RESTAURANT', 'Plymouth', 'harbour@example.com', 2500, '2020-05-28', true),
    (13, 0, 'Juniper Rooms', 'HOTEL', 'Edinburgh', 'juniper@example.com', 750, '2025-07-21', true),
    (14, 0, 'Kiln Yard Café', 'CAFE', 'Leeds', 'kiln@example.com', 500, '2025-06-27', true),
    (15, 0, 'Lantern Books', 'CAFE', 'Oxford', 'lantern@example.com', 2500, '2023-06-19', true),
    (16, 0, 'Market Hall Espresso', 'CAFE', 'Manchester', 'market@example.com', 500, '2021-06-30', true),
    (17, 0, 'Millrace Bistro', 'RESTAURANT', 'Durham', 'millrace@example.com', 500, '2025-04-05', true),
    (18, 0, 'Northlight Design', 'OFFICE', 'Glasgow', 'northlight@example.com', 750, '2022-04-07', true),
    (19, 0, 'Old Ferry Hotel', 'HOTEL', 'Cardiff', 'old@example.com', 1500, '2020-08-19', true),
    (20, 0, 'Orchard Table', 'RESTAURANT', 'Bath', 'orchard@example.com', 2500, '2020-05-03', true),
    (21, 0, 'Platform Two', 'CAFE', 'Sheffield', 'platform@example.com', 2500, '2022-06-23', false),
    (22, 0, 'Quayside Grill', 'RESTAURANT', 'Newcastle', 'quayside@example.com', 2500, '2021-01-16', true),
    (23, 0, 'Ropewalk Offices', 'OFFICE', 'Bristol', 'ropewalk@example.com', 500, '2025-07-16', true),
    (24, 0, 'Saltmarsh Lodge', 'HOTEL', 'Norwich', 'saltmarsh@example.com', 2500, '2021-02-14', true),
    (25, 0, 'Signal Box Coffee', 'CAFE', 'Glasgow', 'signal@example.com', 1000, '2020-02-10', true),
    (26, 0, 'Tannery Lane Brunch', 'CAFE', 'Edinburgh', 'tannery@example.com', 2500, '2019-09-21', true),
    (27, 0, 'Upper Deck Labs', 'OFFICE', 'Cambridge', 'upper@example.com', 2500, '2019-09-08', true),
    (28, 0, 'Windmill Tearoom', 'CAFE', 'Norwich', 'windmill@example.com', 2500, '2021-04-29', true);

insert into customer_favourites (Customer_id, favourites_id) values
    (1, 8), (1, 11), (2, 7), (2, 9), (3, 6), (3, 13), (4, 8), (4, 10),
    (5, 6), (5, 8), (6, 4), (6, 5), (7, 3), (7, 13), (8, 4), (8, 12),
    (9, 2), (9, 10), (10, 5), (10, 9), (11, 6), (11, 8), (12, 8), (12, 12);

insert into sales_order (id, version, customer_id, ordered_on, status, shipped_on) values
    (1001, 0, 22, '2026-09-02', 'SHIPPED', '2026-09-04'), (1002, 0, 27, '2026-09-03', 'SHIPPED', '2026-09-06'),
    (1003, 0, 27, '2026-09-05', 'SHIPPED', '2026-09-09'), (1004, 0, 20, '2026-09-08', 'SHIPPED', '2026-09-11'),
    (1005, 0, 25, '2026-09-10', 'SHIPPED', '2026-09-14'), (1006, 0, 23, '2026-09-12', 'SHIPPED', '2026-09-16'),
    (1007, 0, 13, '2026-09-14', 'SHIPPED', '2026-09-16'), (1008, 0, 27, '2026-09-15', 'SHIPPED', '2026-09-18'),
    (1009, 0, 3, '2026-09-18', 'SHIPPED', '2026-09-20'), (1010, 0, 25, '2026-09-20', 'CANCELLED', null),
    (1011, 0, 5, '2026-09-21', 'SHIPPED', '2026-09-23'), (1012, 0, 10, '2026-09-23', 'SHIPPED', '2026-09-26'),
    (1013, 0, 22, '2026-09-26', 'SHIPPED', '2026-09-30'), (1014, 0, 16, '2026-09-27', 'SHIPPED', '2026-10-01'),
    (1015, 0, 2, '2026-09-30', 'SHIPPED', '2026-10-02'), (1016, 0, 4, '2026-10-01', 'SHIPPED', '2026-10-04'),
    (1017, 0, 19, '2026-10-03', 'SHIPPED', '2026-10-05'), (1018, 0, 22, '2026-10-05', 'SHIPPED', '2026-10-08'),
    (1019, 0, 17, '2026-10-08', 'SHIPPED', '2026-10-10'), (1020, 0, 17, '2026-10-10', 'SHIPPED', '2026-10-13'),
    (1021, 0, 26, '2026-10-12', 'SHIPPED', '2026-10-15'), (1022, 0, 5, '2026-10-14', 'SHIPPED', '2026-10-18'),
    (1023, 0, 23, '2026-10-16', 'CANCELLED', null), (1024, 0, 18, '2026-10-18', 'SHIPPED', '2026-10-21'),
    (1025, 0, 23, '2026-10-20', 'SHIPPED', '2026-10-22'), (1026, 0, 8, '2026-10-21', 'SHIPPED', '2026-10-25'),
    (1027, 0, 10, '2026-10-24', 'SHIPPED', '2026-10-26'), (1028, 0, 9, '2026-10-25', 'ROASTING', null),
    (1029, 0, 12, '2026-10-27', 'ROASTING', null), (1030, 0, 17, '2026-10-29', 'ROASTING', null),
    (1031, 0, 14, '2026-10-31', 'ROASTING', null), (1032, 0, 3, '2026-11-03', 'OPEN', null),
    (1033, 0, 1, '2026-11-04', 'OPEN', null), (1034, 0, 22, '2026-11-06', 'OPEN', null),
    (1035, 0, 1, '2026-11-08', 'OPEN', null), (1036, 0, 15, '2026-11-10', 'OPEN', null);

insert into order_line (id, order_id, product_id, quantity, price) values
    (1, 1001, 9, 6, 38.90), (2, 1002, 8, 2, 36.20), (3, 1002, 7, 12, 31.00), (4, 1003, 6, 5, 34.50),
    (5, 1003, 12, 10, 41.00), (6, 1004, 2, 5, 19.90), (7, 1005, 1, 12, 21.50), (8, 1006, 5, 12, 26.80),
    (9, 1006, 12, 5, 41.00), (10, 1006, 7, 2, 31.00), (11, 1007, 8, 2, 36.20), (12, 1008, 12, 6, 41.00),
    (13, 1008, 4, 6, 22.40), (14, 1009, 7, 3, 31.00), (15, 1009, 9, 20, 38.90), (16, 1009, 5, 6, 26.80),
    (17, 1010, 6, 3, 34.50), (18, 1010, 11, 3, 25.30), (19, 1010, 7, 2, 31.00), (20, 1011, 1, 20, 21.50),
    (21, 1011, 8, 10, 36.20), (22, 1012, 3, 6, 24.00), (23, 1013, 3, 20, 24.00), (24, 1013, 12, 10, 41.00),
    (25, 1014, 7, 2, 31.00), (26, 1014, 13, 6, 24.70), (27, 1014, 12, 12, 41.00), (28, 1015, 4, 6, 22.40),
    (29, 1016, 2, 2, 19.90), (30, 1017, 10, 2, 28.60), (31, 1017, 1, 20, 21.50), (32, 1018, 11, 5, 25.30),
    (33, 1018, 5, 10, 26.80), (34, 1019, 8, 6, 36.20), (35, 1020, 3, 2, 24.00), (36, 1021, 12, 2, 41.00),
    (37, 1021, 3, 3, 24.00), (38, 1021, 9, 10, 38.90), (39, 1022, 13, 10, 24.70), (40, 1023, 12, 20, 41.00),
    (41, 1024, 6, 10, 34.50), (42, 1024, 4, 10, 22.40), (43, 1025, 13, 20, 24.70), (44, 1025, 4, 6, 22.40),
    (45, 1026, 6, 2, 34.50), (46, 1026, 12, 20, 41.00), (47, 1026, 1, 5, 21.50), (48, 1027, 8, 5, 36.20),
    (49, 1027, 12, 5, 41.00), (50, 1028, 4, 6, 22.40), (51, 1029, 8, 10, 36.20), (52, 1029, 10, 20, 28.60),
    (53, 1030, 13, 2, 24.70), (54, 1030, 11, 20, 25.30), (55, 1031, 8, 6, 36.20), (56, 1031, 3, 20, 24.00),
    (57, 1032, 8, 12, 36.20), (58, 1032, 7, 3, 31.00), (59, 1032, 2, 3, 19.90), (60, 1033, 10, 20, 28.60),
    (61, 1033, 8, 12, 36.20), (62, 1034, 11, 10, 25.30), (63, 1034, 6, 10, 34.50), (64, 1034, 3, 3, 24.00),
    (65, 1035, 9, 12, 38.90), (66, 1036, 4, 5, 22.40), (67, 1036, 1, 3, 21.50);

alter sequence origin_seq restart with 9;
alter sequence product_seq restart with 14;
alter sequence customer_seq restart with 29;
alter sequence sales_order_seq restart with 1037;
alter sequence order_line_seq restart with 68;
