# The document misprints the address as cooss@.
- id: coss
  role: coss
  name: C-OSS of RFC Orient/East-Med
  email: coss@rfc7.com
  phone: +36 1 301 9931
  address: VPE Rail Capacity Allocation Office, Bajcsy-Zsilinszky út 48, H-1054 Budapest
  source: oem-cid 2.2
