# Documents that every pack may cite.
principles: Capacity Allocation Principles for the Rail Freight Corridors, TT 2025
guidelines: RNE Guidelines for C-OSS concerning PaP and RC Management
framework: Framework for Capacity Allocation (Annex 4.A of the Alpine-Western Balkan RFC CID, TT 2023)
oem-cid: RFC Orient/East-Med CID Book 4, TT 2019
oem-rules: RFC Orient/East-Med C-OSS Operational Rules, TT 2024
awb-cid: Alpine-Western Balkan RFC CID, TT 2023
