# Recorded from 6d05f94 by test/released/record.ts. Do not edit.

GET /:
  viewer:
    status: 200
    type: text/html; charset=utf-8
  operator:
    status: 200
    type: text/html; charset=utf-8
GET /api/session:
  viewer:
    status: 200
    type: application/json
    fields: [role, domainId, humble, routerProblem, hasTiles]
  operator:
    status: 200
    type: application/json
    fields: [role, domainId, humble, routerProblem, hasTiles]
GET /api/type?gid={gid}:
  viewer:
    status: 200
  operator:
    status: 200
GET /api/tile?at=0/0/0:
  viewer:
    status: 200
    type: image/png
  operator:
    status: 200
    type: image/png
GET /api/mesh?uri=package://robot/part.stl:
  viewer:
    status: 200
    type: application/octet-stream
  operator:
    status: 200
    type: application/octet-stream
GET /api/recording:
  viewer:
    status: 200
    type: application/json
    fields: [isRunning, path, seconds, log]
  operator:
    status: 200
    type: application/json
    fields: [isRunning, path, seconds, log]
POST /api/recording?topic=/chatter:
  viewer:
    status: 403
  operator:
    status: 200
    type: application/json
    fields: [isRunning, path, seconds, log]
DELETE /api/recording:
  viewer:
    status: 403
  operator:
    status: 200
    type: application/json
    fields: [isRunning, path, seconds, log]
WebSocket /api/router:
  viewer:
    status: 101
  operator:
    status: 101
