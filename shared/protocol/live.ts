export interface LiveRequests {}
