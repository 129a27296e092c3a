-- CreateEnum
CREATE TYPE "TokenKind" AS ENUM ('LOG_IN', 'API');

-- CreateEnum
CREATE TYPE "Role" AS ENUM ('OWNER', 'ORGANISER', 'REPORTER', 'VIEWER');

-- CreateEnum
CREATE TYPE "Goal" AS ENUM ('ALL', 'MAX_WEIGHT', 'MAX_EXPECTED_WEIGHT', 'MAX_CHANCE_OF_ALL');

-- CreateEnum
CREATE TYPE "ByeRule" AS ENUM ('TOP_RANKED', 'ANY');

-- CreateEnum
CREATE TYPE "ResultKind" AS ENUM ('PLAYED', 'FORFEIT', 'DOUBLE_FORFEIT');

-- CreateEnum
CREATE TYPE "ResultAction" AS ENUM ('REPORTED', 'CORRECTED', 'CLEARED');

-- CreateEnum
CREATE TYPE "JobState" AS ENUM ('QUEUED', 'RUNNING', 'DONE', 'CANCELLED', 'FAILED');

-- CreateEnum
CREATE TYPE "SolveStatus" AS ENUM ('OPTIMAL', 'FEASIBLE', 'INFEASIBLE', 'UNKNOWN');

-- CreateEnum
CREATE TYPE "Algorithm" AS ENUM ('AUTO', 'SUBSET_DP', 'SUBSET_CONVOLUTION', 'FEEDBACK_ARCS', 'DEMANDED_UPSETS', 'EXIT_ROUNDS', 'ANNEALING');

-- CreateTable
CREATE TABLE "User" (
    "id" UUID NOT NULL,
    "name" TEXT NOT NULL,
    "email" TEXT NOT NULL,
    "emailKey" TEXT NOT NULL,
    "passwordHash" TEXT NOT NULL,
    "createdAt" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,

    CONSTRAINT "User_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "Token" (
    "id" UUID NOT NULL,
    "userId" UUID NOT NULL,
    "kind" "TokenKind" NOT NULL,
    "name" TEXT,
    "hash" TEXT NOT NULL,
    "createdAt" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,
    "lastUsedAt" TIMESTAMPTZ(3),
    "expiresAt" TIMESTAMPTZ(3),

    CONSTRAINT "Token_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "Membership" (
    "tournamentId" UUID NOT NULL,
    "userId" UUID NOT NULL,
    "role" "Role" NOT NULL,
    "createdAt" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,

    CONSTRAINT "Membership_pkey" PRIMARY KEY ("tournamentId","userId")
);

-- CreateTable
CREATE TABLE "Invitation" (
    "id" UUID NOT NULL,
    "tournamentId" UUID NOT NULL,
    "createdById" UUID NOT NULL,
    "role" "Role" NOT NULL,
    "hash" TEXT NOT NULL,
    "createdAt" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,
    "expiresAt" TIMESTAMPTZ(3) NOT NULL,

    CONSTRAINT "Invitation_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "RateLimit" (
    "key" VARCHAR(255) NOT NULL,
    "points" INTEGER NOT NULL DEFAULT 0,
    "expire" BIGINT,

    CONSTRAINT "RateLimit_pkey" PRIMARY KEY ("key")
);

-- CreateTable
CREATE TABLE "Tournament" (
    "id" UUID NOT NULL,
    "name" TEXT NOT NULL,
    "goal" "Goal" NOT NULL DEFAULT 'ALL',
    "byes" "ByeRule" NOT NULL DEFAULT 'TOP_RANKED',
    "seeds" INTEGER,
    "championId" UUID,
    "fingerprint" TEXT NOT NULL DEFAULT '',
    "version" INTEGER NOT NULL DEFAULT 1,
    "createdAt" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,
    "updatedAt" TIMESTAMPTZ(3) NOT NULL,

    CONSTRAINT "Tournament_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "Player" (
    "id" UUID NOT NULL,
    "tournamentId" UUID NOT NULL,
    "rank" INTEGER NOT NULL,
    "name" TEXT NOT NULL,
    "rating" DOUBLE PRECISION,
    "labels" JSONB NOT NULL DEFAULT '{}',

    CONSTRAINT "Player_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "Upset" (
    "id" UUID NOT NULL,
    "tournamentId" UUID NOT NULL,
    "winnerId" UUID NOT NULL,
    "loserId" UUID NOT NULL,

    CONSTRAINT "Upset_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "Rivalry" (
    "id" UUID NOT NULL,
    "tournamentId" UUID NOT NULL,
    "firstId" UUID NOT NULL,
    "secondId" UUID NOT NULL,
    "earliestRound" INTEGER,
    "latestRound" INTEGER,
    "weight" DOUBLE PRECISION NOT NULL DEFAULT 1,
    "required" BOOLEAN NOT NULL DEFAULT false,

    CONSTRAINT "Rivalry_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "ApartRule" (
    "id" UUID NOT NULL,
    "tournamentId" UUID NOT NULL,
    "label" TEXT,
    "untilRound" INTEGER NOT NULL,

    CONSTRAINT "ApartRule_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "ApartMember" (
    "ruleId" UUID NOT NULL,
    "playerId" UUID NOT NULL,

    CONSTRAINT "ApartMember_pkey" PRIMARY KEY ("ruleId","playerId")
);

-- CreateTable
CREATE TABLE "Bracket" (
    "id" UUID NOT NULL,
    "tournamentId" UUID NOT NULL,
    "solveJobId" UUID,
    "name" TEXT,
    "snapshot" JSONB NOT NULL,
    "fingerprint" TEXT NOT NULL,
    "value" DOUBLE PRECISION NOT NULL,
    "bound" DOUBLE PRECISION NOT NULL,
    "hasThirdPlaceMatch" BOOLEAN NOT NULL DEFAULT false,
    "createdAt" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,

    CONSTRAINT "Bracket_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "Publication" (
    "tournamentId" UUID NOT NULL,
    "bracketId" UUID NOT NULL,
    "publicId" TEXT NOT NULL,
    "publishedAt" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,

    CONSTRAINT "Publication_pkey" PRIMARY KEY ("tournamentId")
);

-- CreateTable
CREATE TABLE "Entrant" (
    "id" UUID NOT NULL,
    "bracketId" UUID NOT NULL,
    "playerId" UUID NOT NULL,
    "name" TEXT NOT NULL,
    "rank" INTEGER NOT NULL,
    "slot" INTEGER NOT NULL,

    CONSTRAINT "Entrant_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "Match" (
    "id" UUID NOT NULL,
    "bracketId" UUID NOT NULL,
    "round" INTEGER NOT NULL,
    "position" INTEGER NOT NULL,
    "result" "ResultKind",
    "winnerRank" INTEGER,
    "score" TEXT,
    "version" INTEGER NOT NULL DEFAULT 1,

    CONSTRAINT "Match_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "ResultChange" (
    "id" UUID NOT NULL,
    "bracketId" UUID NOT NULL,
    "matchId" UUID NOT NULL,
    "userId" UUID,
    "action" "ResultAction" NOT NULL,
    "result" "ResultKind",
    "winnerRank" INTEGER,
    "score" TEXT,
    "createdAt" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,

    CONSTRAINT "ResultChange_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "SolveJob" (
    "id" UUID NOT NULL,
    "tournamentId" UUID NOT NULL,
    "requestedById" UUID NOT NULL,
    "idempotencyKey" TEXT,
    "snapshot" JSONB NOT NULL,
    "algorithm" "Algorithm" NOT NULL,
    "timeLimitSeconds" DOUBLE PRECISION NOT NULL,
    "seed" INTEGER NOT NULL,
    "balance" BOOLEAN NOT NULL DEFAULT true,
    "priority" INTEGER NOT NULL DEFAULT 1,
    "state" "JobState" NOT NULL DEFAULT 'QUEUED',
    "attempt" INTEGER NOT NULL DEFAULT 0,
    "crashes" INTEGER NOT NULL DEFAULT 0,
    "heartbeatAt" TIMESTAMPTZ(3),
    "cancelRequestedAt" TIMESTAMPTZ(3),
    "progress" JSONB,
    "status" "SolveStatus",
    "settledBy" "Algorithm",
    "solveMs" DOUBLE PRECISION,
    "conflict" JSONB,
    "failure" TEXT,
    "createdAt" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,
    "startedAt" TIMESTAMPTZ(3),
    "finishedAt" TIMESTAMPTZ(3),

    CONSTRAINT "SolveJob_pkey" PRIMARY KEY ("id")
);

-- CreateIndex
CREATE UNIQUE INDEX "User_emailKey_key" ON "User"("emailKey");

-- CreateIndex
CREATE UNIQUE INDEX "Token_hash_key" ON "Token"("hash");

-- CreateIndex
CREATE INDEX "Token_userId_idx" ON "Token"("userId");

-- CreateIndex
CREATE INDEX "Membership_userId_tournamentId_idx" ON "Membership"("userId", "tournamentId");

-- CreateIndex
CREATE UNIQUE INDEX "Invitation_hash_key" ON "Invitation"("hash");

-- CreateIndex
CREATE INDEX "Invitation_tournamentId_idx" ON "Invitation"("tournamentId");

-- CreateIndex
CREATE INDEX "Invitation_createdById_idx" ON "Invitation"("createdById");

-- CreateIndex
CREATE UNIQUE INDEX "Tournament_championId_key" ON "Tournament"("championId");

-- CreateIndex
CREATE INDEX "Player_tournamentId_rank_idx" ON "Player"("tournamentId", "rank");

-- CreateIndex
CREATE INDEX "Upset_tournamentId_id_idx" ON "Upset"("tournamentId", "id");

-- CreateIndex
CREATE INDEX "Upset_winnerId_idx" ON "Upset"("winnerId");

-- CreateIndex
CREATE INDEX "Upset_loserId_idx" ON "Upset"("loserId");

-- CreateIndex
CREATE INDEX "Rivalry_tournamentId_id_idx" ON "Rivalry"("tournamentId", "id");

-- CreateIndex
CREATE INDEX "Rivalry_firstId_idx" ON "Rivalry"("firstId");

-- CreateIndex
CREATE INDEX "Rivalry_secondId_idx" ON "Rivalry"("secondId");

-- CreateIndex
CREATE INDEX "ApartRule_tournamentId_id_idx" ON "ApartRule"("tournamentId", "id");

-- CreateIndex
CREATE INDEX "ApartMember_playerId_idx" ON "ApartMember"("playerId");

-- CreateIndex
CREATE UNIQUE INDEX "Bracket_solveJobId_key" ON "Bracket"("solveJobId");

-- CreateIndex
CREATE INDEX "Bracket_tournamentId_id_idx" ON "Bracket"("tournamentId", "id");

-- CreateIndex
CREATE UNIQUE INDEX "Publication_bracketId_key" ON "Publication"("bracketId");

-- CreateIndex
CREATE UNIQUE INDEX "Publication_publicId_key" ON "Publication"("publicId");

-- CreateIndex
CREATE UNIQUE INDEX "Entrant_bracketId_rank_key" ON "Entrant"("bracketId", "rank");

-- CreateIndex
CREATE UNIQUE INDEX "Match_bracketId_round_position_key" ON "Match"("bracketId", "round", "position");

-- CreateIndex
CREATE INDEX "ResultChange_bracketId_id_idx" ON "ResultChange"("bracketId", "id");

-- CreateIndex
CREATE INDEX "ResultChange_matchId_idx" ON "ResultChange"("matchId");

-- CreateIndex
CREATE INDEX "ResultChange_userId_idx" ON "ResultChange"("userId");

-- CreateIndex
CREATE INDEX "SolveJob_tournamentId_id_idx" ON "SolveJob"("tournamentId", "id");

-- CreateIndex
CREATE INDEX "SolveJob_state_requestedById_idx" ON "SolveJob"("state", "requestedById");

-- CreateIndex
CREATE INDEX "SolveJob_requestedById_idx" ON "SolveJob"("requestedById");

-- CreateIndex
CREATE UNIQUE INDEX "SolveJob_tournamentId_idempotencyKey_key" ON "SolveJob"("tournamentId", "idempotencyKey");

-- AddForeignKey
ALTER TABLE "Token" ADD CONSTRAINT "Token_userId_fkey" FOREIGN KEY ("userId") REFERENCES "User"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Membership" ADD CONSTRAINT "Membership_tournamentId_fkey" FOREIGN KEY ("tournamentId") REFERENCES "Tournament"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Membership" ADD CONSTRAINT "Membership_userId_fkey" FOREIGN KEY ("userId") REFERENCES "User"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Invitation" ADD CONSTRAINT "Invitation_tournamentId_fkey" FOREIGN KEY ("tournamentId") REFERENCES "Tournament"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Invitation" ADD CONSTRAINT "Invitation_createdById_fkey" FOREIGN KEY ("createdById") REFERENCES "User"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Tournament" ADD CONSTRAINT "Tournament_championId_fkey" FOREIGN KEY ("championId") REFERENCES "Player"("id") ON DELETE SET NULL ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Player" ADD CONSTRAINT "Player_tournamentId_fkey" FOREIGN KEY ("tournamentId") REFERENCES "Tournament"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Upset" ADD CONSTRAINT "Upset_tournamentId_fkey" FOREIGN KEY ("tournamentId") REFERENCES "Tournament"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Upset" ADD CONSTRAINT "Upset_winnerId_fkey" FOREIGN KEY ("winnerId") REFERENCES "Player"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Upset" ADD CONSTRAINT "Upset_loserId_fkey" FOREIGN KEY ("loserId") REFERENCES "Player"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Rivalry" ADD CONSTRAINT "Rivalry_tournamentId_fkey" FOREIGN KEY ("tournamentId") REFERENCES "Tournament"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Rivalry" ADD CONSTRAINT "Rivalry_firstId_fkey" FOREIGN KEY ("firstId") REFERENCES "Player"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Rivalry" ADD CONSTRAINT "Rivalry_secondId_fkey" FOREIGN KEY ("secondId") REFERENCES "Player"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "ApartRule" ADD CONSTRAINT "ApartRule_tournamentId_fkey" FOREIGN KEY ("tournamentId") REFERENCES "Tournament"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "ApartMember" ADD CONSTRAINT "ApartMember_ruleId_fkey" FOREIGN KEY ("ruleId") REFERENCES "ApartRule"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "ApartMember" ADD CONSTRAINT "ApartMember_playerId_fkey" FOREIGN KEY ("playerId") REFERENCES "Player"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Bracket" ADD CONSTRAINT "Bracket_tournamentId_fkey" FOREIGN KEY ("tournamentId") REFERENCES "Tournament"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Bracket" ADD CONSTRAINT "Bracket_solveJobId_fkey" FOREIGN KEY ("solveJobId") REFERENCES "SolveJob"("id") ON DELETE SET NULL ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Publication" ADD CONSTRAINT "Publication_tournamentId_fkey" FOREIGN KEY ("tournamentId") REFERENCES "Tournament"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Publication" ADD CONSTRAINT "Publication_bracketId_fkey" FOREIGN KEY ("bracketId") REFERENCES "Bracket"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Entrant" ADD CONSTRAINT "Entrant_bracketId_fkey" FOREIGN KEY ("bracketId") REFERENCES "Bracket"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Match" ADD CONSTRAINT "Match_bracketId_fkey" FOREIGN KEY ("bracketId") REFERENCES "Bracket"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "ResultChange" ADD CONSTRAINT "ResultChange_bracketId_fkey" FOREIGN KEY ("bracketId") REFERENCES "Bracket"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "ResultChange" ADD CONSTRAINT "ResultChange_matchId_fkey" FOREIGN KEY ("matchId") REFERENCES "Match"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "ResultChange" ADD CONSTRAINT "ResultChange_userId_fkey" FOREIGN KEY ("userId") REFERENCES "User"("id") ON DELETE SET NULL ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "SolveJob" ADD CONSTRAINT "SolveJob_tournamentId_fkey" FOREIGN KEY ("tournamentId") REFERENCES "Tournament"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "SolveJob" ADD CONSTRAINT "SolveJob_requestedById_fkey" FOREIGN KEY ("requestedById") REFERENCES "User"("id") ON DELETE CASCADE ON UPDATE CASCADE;
